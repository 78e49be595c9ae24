// Astro renders a page anew when its own file changes, but a book's page depends on the others too.
import {EventEmitter, once} from 'node:events'
import path from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import type {ServerContext} from '../astro-types.js'
import type {Collections, EntryType, LoaderContext} from './collections.js'
import {repeatMissedReloads} from './missed-reloads.js'

/** Gives, for a page's file, a digest of what it shows of other files. */
export type Digests = (file: string) => string

const markdown = /\.(?:mdx?|markdown|mdown|mkdn?|mdwn|mdoc)$/
/** How long a page waits for Astro to save its content store, in case the watcher misses that. */
const longestSaveMs = 5000

/** Keeps Astro's content store and dev server in step with a book. */
export class Freshness {
  /** The Markdown files that are entries of a collection, by their real paths. */
  readonly entries = new Set<string>()
  #digests: Promise<Digests> | undefined
  #context: LoaderContext | undefined
  #loading = 0

  /** No page is rendered until `countBook` has finished. */
  constructor(readonly countBook: (context: LoaderContext) => Promise<Digests> | Digests) {}

  /** A loader skips an entry whose digest is unchanged. This adds the other pages to that digest. */
  track(collections: Collections): void {
    for (const [name, collection] of Object.entries(collections)) {
      const {loader} = collection
      if (typeof loader !== 'object') continue
      const load = async (context: LoaderContext): Promise<void> => {
        this.#context = context
        // Astro starts all loaders at once, and the book is counted once for all of them.
        if (this.#loading++ === 0) this.#update(context)
        try {
          await this.#digests
          await loader.load(this.#withDependencies(context))
        } finally {
          this.#loading--
        }
      }
      collections[name] = {...collection, loader: {...loader, load}}
    }
  }

  /** When a page changes, tells the dev server which others have too. */
  watch(context: ServerContext): void {
    const {watcher, middlewares} = context.server
    const onError = (error: unknown): void => context.logger.error(String(error))
    let settled: Promise<unknown> = Promise.resolve()
    const saves = new EventEmitter().setMaxListeners(0)
    let saveCount = 0

    const refresh = async (changed: string): Promise<void> => {
      if (!this.#context) return
      const earlier = this.#digests
      const now = await this.#update(this.#context, onError)
      const before = await earlier?.catch(() => undefined)
      const moved = Object.entries(watcher.getWatched())
        .flatMap(([folder, names]) => names.map((name) => path.join(folder, name)))
        .filter((file) => file !== changed && markdown.test(file) && now(file) !== before?.(file))
      for (const file of moved) watcher.emit('change', file)
      if (moved.length > 0)
        await Promise.race([once(saves, 'save'), sleep(longestSaveMs, undefined, {ref: false})])
    }
    // The `change` events that `refresh` emits do not reach this listener, so there is no loop.
    watcher.on('all', (_event, file) => {
      if (file.includes('data-store') && !file.endsWith('.tmp')) saves.emit('save', ++saveCount)
      if (!markdown.test(file)) return
      const refreshed = refresh(file).catch(onError)
      settled = settled.then(() => refreshed)
    })
    // A browser that reloads at once would get the old numbers.
    middlewares.use((request, _response, next) => {
      if (request.headers.accept?.includes('text/html')) settled.then(() => next())
      else next()
    })
    repeatMissedReloads(context, () => saveCount)
  }

  /** Counts the book, after any count in progress. With `onError`, a failure keeps the last result. */
  #update(context: LoaderContext, onError?: (error: unknown) => void): Promise<Digests> {
    const earlier = this.#digests?.catch(() => undefined)
    this.#digests = (async () => {
      const last = await earlier
      try {
        return await this.countBook(context)
      } catch (error) {
        if (!onError || !last) throw error
        onError(error)
        return last
      }
    })()
    return this.#digests
  }

  #withDependencies(context: LoaderContext): LoaderContext {
    // A loader gives `generateDigest` only a file's text, which several files may share.
    const byText = new Map<string, Map<string, string>>()
    const watched = (type: EntryType): EntryType => ({
      ...type,
      getEntryInfo: async (source) => {
        const file = fileURLToPath(source.fileUrl)
        const text = context.generateDigest(source.contents)
        const digest = (await this.#digests)?.(file) ?? ''
        this.entries.add(realPath(file))
        byText.set(text, (byText.get(text) ?? new Map()).set(file, digest))
        return type.getEntryInfo(source)
      }
    })
    return {
      ...context,
      entryTypes: new Map(
        Array.from(context.entryTypes, ([extension, type]) => [
          extension,
          markdown.test(extension) ? watched(type) : type
        ])
      ),
      generateDigest(data) {
        const own = context.generateDigest(data)
        const digests = byText.get(own)
        // Such files are read in no fixed order.
        return digests ? context.generateDigest([own, ...new Set(digests.values())].sort()) : own
      }
    }
  }
}
