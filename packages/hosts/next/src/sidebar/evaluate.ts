// A file that gives the order of pages may be TypeScript with JSX, and import a site's components.
import {readFileSync, statSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import path from 'node:path'
import {compileFunction} from 'node:vm'
import {pathsOfAlias} from '@remark-numbering/site-kit'
import {requireIn} from '../installation.js'
import {unknown} from './unknown.js'

/** Next's compiler, which it does not offer in public. */
interface Swc {
  loadBindings(): Promise<unknown>
  transformSync(code: string, options: object): {code: string}
}

const extensions = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.json']

/** Runs the site's own modules for their data, and none of its packages. */
export class Evaluator {
  readonly #modules = new Map<string, {exports: unknown}>()

  static async open(project: string): Promise<Evaluator> {
    const swc: Swc = requireIn(project)('next/dist/build/swc')
    await swc.loadBindings()
    return new Evaluator(project, swc)
  }

  constructor(
    readonly project: string,
    readonly swc: Swc
  ) {}

  /** All that have been read. */
  get files(): string[] {
    return [...this.#modules.keys()]
  }

  defaultOf(file: string): unknown {
    try {
      return (this.#run(file) as {default?: unknown}).default
    } catch (cause) {
      const name = path.relative(this.project, file)
      throw new Error(`Cannot read the order of pages from \`${name}\`: ${cause}`, {cause})
    }
  }

  #run(file: string): unknown {
    const known = this.#modules.get(file)
    if (known) return known.exports
    const module = {exports: {}}
    this.#modules.set(file, module)
    const text = readFileSync(file, 'utf8')
    const {code} = this.swc.transformSync(
      file.endsWith('.json') ? `module.exports = ${text}` : text,
      {
        jsc: {
          parser: {syntax: 'typescript', tsx: !file.endsWith('.ts')},
          transform: {react: {runtime: 'automatic'}},
          target: 'es2022'
        },
        module: {type: 'commonjs'}
      }
    )
    const require = (specifier: string): unknown => this.#import(specifier, file)
    const run = compileFunction(code, ['module', 'exports', 'require'], {filename: file})
    run(module, module.exports, require)
    return module.exports
  }

  #import(specifier: string, importer: string): unknown {
    if (specifier === 'react/jsx-runtime') return this.#jsxRuntime()
    if (isBuiltin(specifier)) return unknown
    const stems = specifier.startsWith('.')
      ? [path.resolve(path.dirname(importer), specifier)]
      : pathsOfAlias(this.project, specifier)
    const file = stems
      .flatMap((stem) => [stem.replace(/\.(?:[jt]sx?|mjs|json)$/, ''), path.join(stem, 'index')])
      .flatMap((stem) => extensions.map((extension) => stem + extension))
      .find((name) => statSync(name, {throwIfNoEntry: false})?.isFile())
    if (!file) return unknown
    try {
      return this.#run(file)
    } catch {
      // It may need a bundler or a browser, and seldom has a say in the order.
      this.#modules.set(file, {exports: unknown})
      return unknown
    }
  }

  /** A title in JSX is never shown from here, but has to be an element to the site's React. */
  #jsxRuntime(): object {
    const {$$typeof} = requireIn(this.project)('react').createElement('i')
    const jsx = (type: unknown, props: unknown): object => ({$$typeof, type, props})
    return {jsx, jsxs: jsx}
  }
}
