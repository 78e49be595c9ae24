import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {
  amendConfig,
  type ConfigFunction,
  probe,
  readSettings
} from '@remark-numbering/next/internal'
import {
  givenOptions,
  readSiteBooks,
  requireVersion,
  type SiteOptions,
  type SuiteOptions
} from '@remark-numbering/site-kit'
import {defaultDir, findCollection} from './host/collection.js'
import {coreOf} from './host/config.js'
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
    const ours = fileURLToPath(new URL('./fumadocs-loader.js', import.meta.url))
    let root = path.resolve(project, dir ?? defaultDir)
    return {
      wrapper: 'withMDX',
      ours,
      replaces: (entry) => /^fumadocs-mdx\/(?:webpack\/|loader-)(?:mdx|meta)$/.test(entry.loader),
      compilesPages: (entry) => entry.loader.endsWith('mdx'),
      settings,
      hasBook,
      project,
      facts: {},
      secondStep: {
        hostCall: /fumadocs-core\/source['"].*\bloader\(/s,
        entry: 'fumadocs/source',
        advice: 'add its `numberingPlugin()` to the `plugins` of `loader()`'
      },
      get folders() {
        return hasBook ? [root] : []
      },
      async read(options) {
        if (!hasBook) return {books: []}
        const {session} = await probe(ours, options)
        const collection = await findCollection(coreOf(session), project, dir)
        root = collection.root
        return readBooks({...collection, project, loader, books}, settings.preset.doclang)
      }
    }
  })
}
