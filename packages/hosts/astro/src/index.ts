import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Options as BookOptions} from '@remark-numbering/book'
import {realPath} from '@remark-numbering/book/internal'
import {givenOptions, remarkRecord, type SuiteOptions} from '@remark-numbering/site-kit'
import type {Pluggable} from 'unified'
import type {BuildContext, Config, Integration, ServerContext, SetupContext} from './astro-types.js'
import type {FileBooks} from './books.js'
import type {EntryIds} from './content/entries.js'
import {addressesFor} from './links.js'
import {describePages, factsOf} from './pages.js'
import type {Choice} from './processor/add-plugins.js'
import {Setup} from './setup.js'

export interface Options extends SuiteOptions, Choice {
  /** Numbers these pages as one book, or as several. `root` starts from the site's root. */
  book?: BookOptions | readonly BookOptions[] | undefined
}

/** Sets up the remark and rehype plugins and the stylesheet in an Astro or Starlight site. */
export default function numbering(options?: Readonly<Options> | null): Integration {
  const {book, ...settings} = givenOptions(options)
  const setup = new Setup(settings)
  let books: BookOptions[] = []
  let config: Config
  let owner: FileBooks | undefined
  const ids: EntryIds = new Map()
  // Starlight serves the entry `index` at its root.
  const idOf = (file: string): string | undefined =>
    factsOf(config).isStarlight ? undefined : ids.get(realPath(file))

  return {
    name: 'remark-numbering',
    hooks: {
      async 'astro:config:setup'(hookContext) {
        const context = hookContext as SetupContext
        config = context.config
        const plugins: Pluggable[] = [describePages(() => factsOf(config), ids)]
        if (book) {
          // Loading it takes time that a site without a book need not spend.
          const {FileBooks} = await import('./books.js')
          const given = [book].flat()
          books = given.map((one) => inSite(one, config, idOf))
          owner = new FileBooks(context, books, given.map(({href}) => String(href)).join(), ids)
          plugins.push(...owner.plugins)
        }
        plugins.push([remarkRecord, {folder: fileURLToPath(config.root), books, data: {astro: {}}}])
        await setup.addTo(context, plugins)
      },
      // Starlight sets the locales, and may come after us.
      'astro:config:done'(context) {
        config = setup.finish(context)
      },
      'astro:server:setup': (context) => owner?.watch(context as ServerContext),
      'astro:build:done': async (context) =>
        setup.afterBuild(context as BuildContext, config, await owner?.built())
    }
  }
}

function inSite(
  book: BookOptions,
  config: Config,
  idOf: (file: string) => string | undefined
): BookOptions {
  const root = path.resolve(fileURLToPath(config.root), book.root ?? '.')
  const {href} = book
  // Any other `href` is checked by the book package.
  if (typeof href !== 'string' || !href.includes('{path}')) return {...book, root}
  const routes = path.join(fileURLToPath(config.srcDir), 'pages')
  return {...book, root, href: addressesFor(href, {root, base: config.base, routes, idOf})}
}
