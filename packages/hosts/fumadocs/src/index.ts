import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {amendConfig, type ConfigFunction, readSettings} from '@remark-numbering/next/internal'
import {
  givenOptions,
  readSiteBooks,
  requireVersion,
  type SiteOptions,
  type SuiteOptions
} from '@remark-numbering/site-kit'
import {findCollection} from './host/collection.js'
import {type LoaderSettings, readBooks} from './outline/books.js'

export interface Options extends SuiteOptions {
  /** Numbers the docs as a book whose outline is the page tree. Without it, each page is an article. */
  book?: boolean | SiteOptions | readonly SiteOptions[] | undefined
  /**
   * The folder of the book's collection.
   * @default that of the first `defineDocs()`
   */
  dir?: string | undefined
  /**
   * What the site gives `loader()` that changes addresses or order, such as `baseUrl` and `i18n`.
   * @default {baseUrl: '/docs'}
   */
  loader?: LoaderSettings | undefined
}

/** Takes a Next config that has been through Fumadocs MDX, and gives one with numbering set up. */
export default function withNumbering(
  config: object,
  options?: Readonly<Options> | null
): ConfigFunction {
  const {book, dir, loader = {}, ...rest} = givenOptions(options)
  if (dir !== undefined && typeof dir !== 'string')
    rejectOption(unexpected(dir, 'dir', 'the path of a folder, such as `content/docs`'))
  if (!isRecord(loader as unknown))
    rejectOption(unexpected(loader, 'loader', 'an object such as `{baseUrl: "/docs"}`'))
  const books = readSiteBooks(book)
  const hasBook = books.length > 0
  const settings = readSettings(rest, hasBook)

  return amendConfig(config, () => {
    const project = realPath('.')
    requireVersion(project, 'fumadocs-mdx', '14.3')
    const collection = findCollection(project, dir)
    const root = path.resolve(project, collection.dir)
    const site = {project, root, loader, books, query: collection.query}
    return {
      wrapper: 'withMDX',
      ours: fileURLToPath(new URL('./fumadocs-loader.js', import.meta.url)),
      replaces: (entry) => /^fumadocs-mdx\/(?:webpack\/|loader-)(?:mdx|meta)$/.test(entry.loader),
      compilesPages: (entry) => entry.loader.endsWith('mdx'),
      settings,
      hasBook,
      project,
      facts: {},
      folders: hasBook ? [root] : [],
      read: () => (hasBook ? readBooks(site, settings.preset.doclang) : {books: []})
    }
  })
}
