// A file that gives the order of pages may be TypeScript with JSX, and import a site's components.
import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {compileFunction} from 'node:vm'
import {requireIn} from '../installation.js'

/** Next's compiler, which it does not offer in public. */
interface Swc {
  loadBindings(): Promise<unknown>
  transformSync(code: string, options: object): {code: string}
}

const extensions = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.json']

/** Stands for a package, a picture or a component, of which only titles and icons are made. */
const anything: unknown = new Proxy(function anything() {}, {
  get: (_target, key) => (key === Symbol.toPrimitive ? () => '' : anything),
  apply: () => anything
})

/** A title in JSX has to be an element, and is never shown from here. */
const element = (type: unknown, props: unknown): object => ({
  $$typeof: Symbol.for('react.transitional.element'),
  type,
  props
})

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
    if (specifier === 'react/jsx-runtime') return {jsx: element, jsxs: element}
    const aliased = /^[@~]\/(.*)/.exec(specifier)?.[1]
    const stems = aliased
      ? [path.join(this.project, 'src', aliased), path.join(this.project, aliased)]
      : [path.resolve(path.dirname(importer), specifier)].filter(() => specifier.startsWith('.'))
    const file = stems
      .flatMap((stem) => [stem.replace(/\.(?:[jt]sx?|mjs|json)$/, ''), path.join(stem, 'index')])
      .flatMap((stem) => extensions.map((extension) => stem + extension))
      .find((name) => statSync(name, {throwIfNoEntry: false})?.isFile())
    return file ? this.#run(file) : anything
  }
}
