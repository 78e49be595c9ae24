// Fumadocs MDX takes plugins only from a site's `source.config.ts` and its collections. So its loader
// is pointed at a generated config, which hands the site's own to `amend`. All that leans on how
// Fumadocs loads a config is in this file.
import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {pathToFileURL} from 'node:url'
import {isRecord} from '@remark-numbering/core/internal'
import {type MdxOptions, type Session, writeGenerated} from '@remark-numbering/next/internal'

export interface HostOptions {
  configPath: string
  outDir: string
  /** Before version 16, the loader reads a compiled copy of the config, by one of these names. */
  compiledConfigPath?: string
  absoluteCompiledConfigPath?: string
}

type Given<Value> = Value | ((environment?: string) => Value | Promise<Value>)
type ApplyPreset = (options?: object) => (environment?: string) => Promise<MdxOptions>

/** The global config, or a collection. */
export interface Config {
  compiler?: string
  mdxOptions?: Given<MdxOptions>
  plugins?: unknown[]
  /** Of a collection with pages and `meta.json` files. */
  docs?: Config
  meta?: Config
  type?: string
  /** Absolute, once Fumadocs has read the config. */
  dir?: string
  files?: string[]
}

export interface Core {
  /** Since version 16, all collections are macros. */
  getCollection?(name: string): Config | undefined
  macro?: {resolve(id: string): Promise<{collection: Config}>}
}

const hookKey = 'remark-numbering.fumadocs'
const cores = new WeakMap<Session, Core>()

/** What Fumadocs has made of the site's config, once its loader has run. */
export function coreOf(session: Session): Core {
  const core = cores.get(session)
  if (!core) throw new Error('Cannot add remark-numbering to the config of Fumadocs MDX')
  return core
}

/** Gives the options with which the host's loader reads our config, and the file behind that. */
export async function redirectConfig(
  session: Session,
  options: HostOptions
): Promise<{options: HostOptions; source: string}> {
  const {project, folder} = session.setup
  const configPath = path.resolve(project, options.configPath)
  const compiled = options.compiledConfigPath ?? options.absoluteCompiledConfigPath
  const source = compiled ? path.resolve(project, compiled) : configPath
  const exists = existsSync(configPath)
  // Version 14 starts to compile it, and lets Next go on.
  for (let tries = 0; exists && !existsSync(source) && tries < 300; tries++) await sleep(100)

  const hash = exists && createHash('sha1').update(readFileSync(source)).digest('hex')
  // Node keeps a module by its URL, and version 16 takes only paths.
  const own = JSON.stringify(compiled ? `${pathToFileURL(source)}?${hash}` : source)
  const file = path.join(folder, 'source.config.mjs')
  const lines = [
    'import {applyMdxPreset} from "fumadocs-mdx/config"',
    exists ? `import * as own from ${own}\nexport * from ${own} // ${hash}` : 'const own = {}',
    `export default globalThis[Symbol.for('${hookKey}')](own, applyMdxPreset)`
  ]
  writeGenerated(file, `${lines.join('\n')}\n`)
  Object.assign(globalThis, {[Symbol.for(hookKey)]: amend.bind(undefined, session)})
  return {options: {...options, configPath: file, outDir: folder}, source}
}

function amend(session: Session, exports: Record<string, unknown>, apply: ApplyPreset): Config {
  const {default: config = {}, ...collections} = exports as Record<string, Config>
  const optionsOf = async (
    given: Config['mdxOptions'],
    environment?: string
  ): Promise<MdxOptions> => (typeof given === 'function' ? await given(environment) : given) ?? {}

  const amended = new WeakSet<Config>()
  /** A collection's options replace the global ones, and get no preset. */
  function amendCollection(collection: Config): void {
    rejectSatteri(collection)
    const {mdxOptions} = collection
    if (!mdxOptions || amended.has(collection)) return
    amended.add(collection)
    collection.mdxOptions = async (environment) =>
      session.addTo(await optionsOf(mdxOptions, environment))
  }

  function amendCore(this: {core: Core}): undefined {
    cores.set(session, this.core)
    const {macro} = this.core
    if (!macro) return
    const {resolve} = Object.getPrototypeOf(macro) as typeof macro
    macro.resolve = async (id) => {
      const resolved = await resolve.call(macro, id)
      amendCollection(resolved.collection)
      return resolved
    }
  }

  rejectSatteri(config)
  for (const one of Object.values(collections))
    if (isRecord(one as unknown)) amendCollection(one.docs ?? one)
  return {
    ...config,
    plugins: [...(config.plugins ?? []), {name: 'remark-numbering', config: amendCore}],
    // Its preset puts a site's plugins after its own, which have turned images into JSX by then.
    async mdxOptions(environment) {
      const own = await apply(await optionsOf(config.mdxOptions, environment))(environment)
      return {...session.addTo(own), preset: 'minimal'}
    }
  }
}

function rejectSatteri({compiler}: Config): void {
  if (compiler === 'satteri')
    throw new Error(
      "remark-numbering cannot run in Fumadocs with `compiler: 'satteri'`, which takes no remark plugins; remove that setting"
    )
}
