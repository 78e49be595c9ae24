import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {
  type Choice,
  type Collections,
  type Config,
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
import {
  readSite,
  realPath,
  type SiteOptions,
  siteBooks,
  siteDigest,
  siteDigests
} from '@remark-numbering/book/internal'
import {remarkNumberingCopies, serveCopies} from './copies.js'
import {capturePipeline} from './pipeline.js'
import {type NumberedEdition, navigationOf, publish} from './publish.js'
import {StarlightSite} from './site.js'
import type {StarlightConfig} from './starlight-types.js'

export const middlewareId = 'virtual:remark-numbering/starlight-route'
const collection = 'remarkNumbering'
const sibling = (name: string): string =>
  JSON.stringify(fileURLToPath(new URL(`./${name}.js`, import.meta.url)))

/** The Astro integration that does the plugin's work. */
export function integrationFor(
  setup: Setup,
  options: SiteOptions | undefined,
  mdx: Choice['mdx']
): Integration {
  const pipeline = capturePipeline()
  const freshness = new Freshness(countSite)
  let astro: Config
  let site: StarlightSite
  let docs: {loader: Loader; starlight: StarlightConfig}
  let editions: NumberedEdition[] = []
  let withoutLoader: string[] = []
  let output: LoaderContext | undefined

  /** Counts the site before any of its pages is rendered. */
  async function countSite(context: LoaderContext): Promise<Digests> {
    const current = site.update(await listEntries('docs', docs.loader, context), docs.starlight)
    if (site.books().length === 0) return () => ''
    const {processor, render} = await pipeline.open(context)
    const outlines = readSite(site, processor)
    const whole = siteDigest(site, processor)
    const digests = siteDigests(site, processor)
    const digestOf = (file: string): string => digests.get(file) ?? (options ? whole : '')

    editions = current.map((edition, index) => ({
      ...edition,
      navigation: navigationOf(edition, outlines[index] ?? []),
      copies: edition.locale.routes
        .filter(({isFallback, entry}) => isFallback && !entry.file.endsWith('.mdoc'))
        .map((route) => ({route, digest: digestOf(route.entry.file)}))
    }))
    if (output) await publish(output, editions, render)
    return digestOf
  }

  /** Astro 5 loads a collection that has no loader from its folder, without names such as `_a`. */
  function isLegacyEntry(file: string): boolean {
    const content = realPath(fileURLToPath(new URL('content', astro.srcDir)))
    const parts = path.relative(content, file).split(path.sep)
    return withoutLoader.includes(parts[0] ?? '') && !parts.some((part) => part.startsWith('_'))
  }

  function wrapCollections(collections: Collections, starlight: unknown): void {
    withoutLoader = Object.keys(collections).filter((name) => !collections[name]?.loader)
    const loader = collections.docs?.loader
    // Without a book, the entries are needed only to count partials in their pages.
    if (typeof loader !== 'object' && !options) return
    if (typeof loader !== 'object')
      throw new Error(
        'remark-numbering’s `book` needs a `docs` collection with a loader; add `loader: docsLoader()` to it.'
      )
    docs = {loader, starlight: starlight as StarlightConfig}
    const load = async (context: LoaderContext): Promise<void> => {
      output = context
      await publish(context, editions, (await pipeline.open(context)).render)
    }
    if (options) collections[collection] = {type: 'content_layer', loader: {name: collection, load}}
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
          options,
          leavesDraftsOut: context.command !== 'dev',
          isEntry: (file) => freshness.entries.has(file) || isLegacyEntry(file)
        })
        const describe = describePages(() => factsOf(astro))
        const plugins = [remarkNumberingCopies, describe, pipeline.plugin]
        await setup(context, [...plugins, [siteBooks, site]], {processor: 'keep', mdx})

        onCollections(context, wrapCollections, 'virtual:starlight/user-config')
        const vite = [serveMiddleware(), serveCopies(fileURLToPath(astro.root))]
        if (options) context.updateConfig({vite: {plugins: vite}})
        context.injectScript(
          'page',
          `import {followIntoTabs} from ${sibling('starlight-tabs')}; followIntoTabs();`
        )
      },
      'astro:config:done'(context) {
        astro = (context as {config: Config}).config
      },
      'astro:server:setup': (context) => freshness.watch(context as ServerContext)
    }
  }
}

/** A hook with one answer. Vite before 6.3 ignores `filter`, so the handler checks the id too. */
function onlyFor(wanted: string, answer: string): object {
  const handler = (id: string): string | undefined => (id === wanted ? answer : undefined)
  return {filter: {id: new RegExp(`^${wanted}$`)}, handler}
}

/** Only a module that Vite makes can import `astro:content`. */
function serveMiddleware(): object {
  const resolved = `\0${middlewareId}`
  const code = [
    "import {getCollection, render} from 'astro:content'",
    `import {numberRoutes} from ${sibling('starlight-route')}`,
    `export const onRequest = numberRoutes({getCollection, render}, '${collection}')`
  ].join('\n')
  return {
    name: 'remark-numbering:middleware',
    resolveId: onlyFor(middlewareId, resolved),
    load: onlyFor(resolved, code)
  }
}
