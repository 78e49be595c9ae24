import path from 'node:path'
import {fileURLToPath} from 'node:url'
import remarkBook, {type Options as BookOptions, withDigest} from '@remark-numbering/book'
import {givenOptions, type SuiteOptions} from '@remark-numbering/book/internal'
import type {Pluggable} from 'unified'
import type {Config, Integration, ServerContext, SetupContext} from './astro-types.js'
import {onCollections} from './content/collections.js'
import {Freshness} from './content/watch.js'
import {addressesFor} from './links.js'
import {describePages, factsOf} from './pages.js'
import type {Choice} from './processor/add-plugins.js'
import {prepareSetup} from './setup.js'

export interface Options extends SuiteOptions, Choice {
  /** Numbers these pages as one book, or as several. `root` starts from the site's root. */
  book?: BookOptions | readonly BookOptions[] | undefined
}

/** Sets up the remark and rehype plugins and the stylesheet in an Astro or Starlight site. */
export default function numbering(options?: Readonly<Options> | null): Integration {
  const {book, processor, mdx, ...settings} = givenOptions(options)
  if (processor !== undefined && processor !== 'keep')
    throw new TypeError(`Unexpected \`processor\` \`${processor}\`, expected \`'keep'\` or nothing`)
  const setup = prepareSetup(settings)
  let config: Config
  let freshness: Freshness | undefined

  return {
    name: 'remark-numbering',
    hooks: {
      async 'astro:config:setup'(hookContext) {
        const context = hookContext as SetupContext
        config = context.config
        const plugins: Pluggable[] = [describePages(() => factsOf(config))]
        if (book) {
          const given = [book].flat()
          const placed = given.map((one) => inSite(one, config))
          // Astro clears its cache when the config's JSON changes. JSON leaves `href` functions out.
          const addresses = given.map(({href}) => String(href)).join()
          const digested = withDigest(placed).map((one) => ({
            ...one,
            digest: one.digest + addresses
          }))
          plugins.push([remarkBook, digested])
          if (context.command === 'dev') freshness = follow(context, placed)
        }
        await setup(context, plugins, {processor, mdx})
      },
      // Starlight sets the locales, and may come after us.
      'astro:config:done'(context) {
        config = (context as {config: Config}).config
      },
      'astro:server:setup': (context) => freshness?.watch(context as ServerContext)
    }
  }
}

function inSite(book: BookOptions, config: Config): BookOptions {
  const root = path.resolve(fileURLToPath(config.root), book.root ?? '.')
  const {href} = book
  // Any other `href` is checked by the book package.
  if (typeof href !== 'string' || !href.includes('{path}')) return {...book, root}
  const routes = path.join(fileURLToPath(config.srcDir), 'pages')
  return {...book, root, href: addressesFor(href, {root, base: config.base, routes})}
}

function follow(context: SetupContext, books: BookOptions[]): Freshness {
  const freshness = new Freshness(() => {
    const digest = withDigest(books)[0]?.digest ?? ''
    return () => digest
  })
  onCollections(context, (collections) => freshness.track(collections))
  return freshness
}
