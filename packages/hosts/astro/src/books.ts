import {type Options, withDigest} from '@remark-numbering/book'
import {type Books, openBooks, pluginOf, realPath} from '@remark-numbering/book/internal'
import {type NumberedSite, numberSite} from '@remark-numbering/site-kit'
import type {Pluggable, Processor} from 'unified'
import type {ServerContext, SetupContext} from './astro-types.js'
import {type Collections, type LoaderContext, onCollections} from './content/collections.js'
import {type EntryIds, listFiles} from './content/entries.js'
import {type Digests, Freshness} from './content/freshness.js'
import {capturePipeline} from './processor/capture.js'

/** Owns the index of the books that a site's options list as files. */
export class FileBooks {
  readonly plugins: Pluggable[]
  /** Markdown and MDX may have different syntax, so each of Astro's processors has an index. */
  readonly #indexes = new Set<Books>()
  readonly #pipeline = capturePipeline()
  readonly #freshness = new Freshness((context) => this.#count(context))
  #collections: Collections = {}
  #context: LoaderContext | undefined

  /** `addresses` stands for the `href` functions. `ids` is filled before Astro renders any page. */
  constructor(
    readonly setup: SetupContext,
    books: readonly Options[],
    addresses: string,
    readonly ids: EntryIds
  ) {
    const indexes = this.#indexes
    function remarkAstroBooks(this: Processor): () => undefined {
      const index = openBooks(books, {data: {astro: {}}})
      pluginOf(index).call(this)
      return () => void indexes.add(index.readWith(this))
    }
    // Astro clears its cache when the config's JSON changes, also for collections without a loader.
    this.plugins = [
      [remarkAstroBooks, withDigest(books), addresses] as Pluggable,
      this.#pipeline.plugin
    ]
    onCollections(setup, (given) => {
      this.#collections = {...given}
      this.#freshness.track(given)
    })
  }

  watch(context: ServerContext): void {
    context.server.watcher.on('all', () => {
      for (const index of this.#indexes) index.update()
    })
    this.#freshness.watch(context)
  }

  /** The books as they were built, even if each page came from Astro's cache. */
  async built(): Promise<NumberedSite | undefined> {
    if (this.#indexes.size === 0 && this.#context) await this.#pipeline.open(this.#context)
    const [index] = this.#indexes
    return index && numberSite(index)
  }

  async #count(context: LoaderContext): Promise<Digests> {
    this.#context = context
    const entries = await listFiles(this.#collections, context)
    this.ids.clear()
    for (const {file, id} of entries) this.ids.set(realPath(file), id)
    // A build has the digest in its config.
    if (this.setup.command !== 'dev') return () => ''
    await this.#pipeline.open(context)
    const counts = Array.from(this.#indexes, (index) => {
      const {digests, digest} = numberSite(index)
      return {byFile: digests(), digest}
    })
    return (file) => counts.map(({byFile, digest}) => byFile.get(realPath(file)) ?? digest).join()
  }
}
