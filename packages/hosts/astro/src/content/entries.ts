import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Collections, Loader, LoaderContext, StoredEntry} from './collections.js'

/** A file of a collection. */
export interface Entry {
  id: string
  /** Absolute. */
  file: string
  data: Record<string, unknown>
  body: string
}

/** The ids of entries, by the real paths of their files. */
export type EntryIds = Map<string, string>

const ignore = (): void => {}

/**
 * Asks the site's own loader for its pages and their ids, which no page can be numbered without.
 * It runs against a store of ours, and renders nothing.
 */
export async function listEntries(
  collection: string,
  loader: Loader,
  context: LoaderContext
): Promise<Entry[]> {
  const stored = new Map<string, StoredEntry>()
  const logger = {info: ignore, warn: ignore, error: ignore, debug: ignore, fork: () => logger}
  const dryRun = {
    ...context,
    collection,
    watcher: undefined,
    logger,
    meta: new Map(),
    store: {
      get: (id: string) => stored.get(id),
      has: (id: string) => stored.has(id),
      set: (entry: StoredEntry) => stored.set(entry.id, entry),
      delete: (id: string) => stored.delete(id),
      clear: () => stored.clear(),
      keys: () => [...stored.keys()],
      values: () => [...stored.values()],
      entries: () => [...stored],
      addModuleImport: ignore,
      addAssetImports: ignore
    },
    parseData: async ({data}: StoredEntry) => data,
    renderMarkdown: async () => ({html: ''}),
    entryTypes: new Map(
      Array.from(context.entryTypes, ([extension, type]) => [
        extension,
        {...type, getRenderFunction: undefined}
      ])
    )
  }
  await loader.load(dryRun)

  const root = fileURLToPath(context.config.root)
  const entries = [...stored.values()].flatMap(({id, filePath, data, body = ''}) =>
    filePath ? {id, file: path.resolve(root, filePath), data, body} : []
  )
  // Files are read in no fixed order.
  return entries.sort((a, b) => (a.id < b.id ? -1 : 1))
}

/** The entries of the collections that use Astro's `glob()`. Other loaders may call the network. */
export async function listFiles(
  collections: Collections,
  context: LoaderContext
): Promise<Entry[]> {
  const lists = Object.entries(collections).map(([name, {loader}]) =>
    typeof loader === 'object' && loader.name === 'glob-loader'
      ? listEntries(name, loader, context)
      : []
  )
  return (await Promise.all(lists)).flat()
}
