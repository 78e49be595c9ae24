import {fileURLToPath} from 'node:url'
import {
  type BuildContext,
  type Collections,
  type Config,
  capturePipeline,
  type Digests,
  describePages,
  Freshness,
  factsOf,
  type Integration,
  type Loader,
  type LoaderContext,
  listEntries,
  onCollections,
  type ServerContext,
  type Setup,
  type SetupContext
} from '@remark-numbering/astro/internal'
import {type Books, openBooks, pluginOf} from '@remark-numbering/book/internal'
import {
  type NumberedSite,
  numberSite,
  recordSite,
  remarkRecord,
  type SiteOptions
} from '@remark-numbering/site-kit'
import type {Pluggable} from 'unified'
import {remarkNumberingCopies, serveCopies} from './copies.js'
import {StarlightSite} from './outline/site.js'
import {type Topic, topicsModule} from './outline/topics.js'
import {type NumberedEdition, navigationOf, publish} from './publish.js'
import type {StarlightConfig} from './starlight-types.js'
import {collection, serveModules, sibling} from './virtual-modules.js'

/** The Astro integration that does the plugin's work. Without `books`, each page is an article. */
export function integrationFor(setup: Setup, books: readonly SiteOptions[]): Integration {
  const hasBooks = books.length > 0
  const pipeline = capturePipeline()
  const freshness = new Freshness(countSite)
  let astro: Config
  let site: StarlightSite
  let index: Books
  let docs: {loader: Loader; starlight: StarlightConfig; topics: Topic[] | undefined}
  let numbered: NumberedSite | undefined
  let editions: NumberedEdition[] = []
  let output: LoaderContext | undefined

  /** Counts the site before any of its pages is rendered. */
  async function countSite(context: LoaderContext): Promise<Digests> {
    const entries = await listEntries('docs', docs.loader, context)
    const current = site.update(entries, docs.starlight, docs.topics)
    index.update()
    if (site.books().length === 0) return () => ''
    const {processor, render} = await pipeline.open(context)
    numbered = numberSite(index.readWith(processor))
    if (hasBooks) recordSite(index, fileURLToPath(astro.root))
    numbered.reportHints()
    const {outlines, digest} = numbered
    const digests = numbered.digests()
    const digestOf = (file: string): string => digests.get(file) ?? (hasBooks ? digest : '')

    editions = current.map((edition, at) => {
      const {length} = edition.outlines
      return {
        ...edition,
        navigation: navigationOf(edition, outlines.slice(at * length, (at + 1) * length)),
        copies: edition.locale.routes
          .filter(({isFallback, entry}) => isFallback && !entry.file.endsWith('.mdoc'))
          .map((route) => ({route, digest: digestOf(route.entry.file)}))
      }
    })
    if (output) await publish(output, editions, render)
    return digestOf
  }

  function wrapCollections(collections: Collections, [starlight, topics]: unknown[]): void {
    site.withoutLoader(Object.keys(collections).filter((name) => !collections[name]?.loader))
    const loader = collections.docs?.loader
    if (typeof loader !== 'object') {
      // Without a book, the entries are needed only to count partials in their pages.
      if (!hasBooks) return
      throw new Error(
        'remark-numbering’s `book` needs a `docs` collection with a loader; add `loader: docsLoader()` to it.'
      )
    }
    docs = {loader, starlight, topics} as typeof docs
    const load = async (context: LoaderContext): Promise<void> => {
      output = context
      await publish(context, editions, (await pipeline.open(context)).render)
    }
    if (hasBooks)
      collections[collection] = {type: 'content_layer', loader: {name: collection, load}}
    freshness.track(collections)
  }

  return {
    name: 'remark-numbering',
    hooks: {
      async 'astro:config:setup'(hookContext) {
        const context = hookContext as SetupContext
        astro = context.config
        if (astro.integrations.filter(({name}) => name === 'remark-numbering').length > 1) {
          throw new Error(
            'remark-numbering is set up twice; keep the Starlight plugin, and take `numbering()` out of `integrations`.'
          )
        }
        site = new StarlightSite({
          astro: () => astro,
          books,
          command: context.command,
          isEntry: (file) => freshness.entries.has(file)
        })
        index = openBooks(site)
        const describe = describePages(() => factsOf(astro))
        const plugins: Pluggable[] = [remarkNumberingCopies, describe, pipeline.plugin]
        if (!hasBooks)
          plugins.push([remarkRecord, {folder: fileURLToPath(astro.root), data: site.data}])
        await setup.addTo(context, [...plugins, pluginOf(index)])

        const configs = ['virtual:starlight/user-config', topicsModule(astro) ?? []].flat()
        onCollections(context, wrapCollections, configs)
        const vite = [
          serveModules(setup.prints('sidebar-order')),
          serveCopies(fileURLToPath(astro.root))
        ]
        if (hasBooks) context.updateConfig({vite: {plugins: vite}})
        context.injectScript(
          'page',
          `import {followIntoTabs} from ${sibling('starlight-tabs')}; followIntoTabs();`
        )
      },
      'astro:config:done'(context) {
        astro = setup.finish(context)
      },
      'astro:server:setup': (context) => freshness.watch(context as ServerContext),
      'astro:build:done': (context) => setup.afterBuild(context as BuildContext, astro, numbered)
    }
  }
}
