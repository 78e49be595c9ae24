// Astro has no hook for content collections, so a line appended to their config calls one.
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import type {SetupContext} from '../astro-types.js'

export interface StoredEntry {
  id: string
  data: Record<string, unknown>
  body?: string | undefined
  /** From the site's root. */
  filePath?: string | undefined
  digest?: string | undefined
  rendered?: Rendered | undefined
  deferredRender?: boolean
  assetImports?: string[] | undefined
}

export interface Rendered {
  html: string
  metadata?: {imagePaths?: string[]}
}

export type Render = (entry: StoredEntry) => Promise<Rendered>

export interface EntryType {
  getEntryInfo(file: {contents: string; fileUrl: URL}): unknown
  getRenderFunction?: ((config: unknown) => Promise<Render>) | undefined
}

export interface LoaderContext {
  config: {root: URL}
  store: {
    get(id: string): StoredEntry | undefined
    set(entry: StoredEntry): unknown
    delete(id: string): unknown
    keys(): string[]
  }
  /** By extension. */
  entryTypes: Map<string, EntryType>
  generateDigest(data: unknown): string
}

export interface Loader {
  name: string
  load(context: LoaderContext): Promise<void>
}

export type Collections = Record<string, {type?: string; loader?: Loader | (() => unknown)}>

/**
 * Lets `change` alter the site's collections whenever Astro has read their config. It also gets
 * the default exports of the modules `alongside`, which may be ones that only Vite can load.
 */
export function onCollections(
  {config, updateConfig}: SetupContext,
  change: (collections: Collections, alongside: unknown[]) => void,
  alongside: readonly string[] = []
): void {
  const folder = realPath(fileURLToPath(config.srcDir))
  const key = `remark-numbering.collections ${folder}`
  const seen = new WeakSet<object>()
  Object.assign(globalThis, {
    [Symbol.for(key)](collections: Collections | undefined, ...others: unknown[]): void {
      if (!collections || seen.has(collections)) return
      seen.add(collections)
      change(collections, others)
    }
  })

  function transform(code: string, id: string): {code: string; map: null} | undefined {
    if (!/^content[./\\]config\.m?[jt]s$/.test(path.relative(folder, id))) return undefined
    const names = alongside.map((_module, at) => `numberingAlongside${at}`)
    const lines = [
      code,
      `import * as numberingSelf from ${JSON.stringify(`./${path.basename(id)}`)}`,
      ...alongside.map((module, at) => `import ${names[at]} from ${JSON.stringify(module)}`),
      `globalThis[Symbol.for(${JSON.stringify(key)})]?.(numberingSelf.collections, ${names})`
    ]
    return {code: lines.join('\n;'), map: null}
  }
  const plugin = {
    name: 'remark-numbering:collections',
    transform: {filter: {id: /content[./]config\./}, handler: transform}
  }
  updateConfig({vite: {plugins: [plugin]}})
}
