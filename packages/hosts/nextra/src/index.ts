import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import {
  amendConfig,
  articlesIn,
  type ConfigFunction,
  readSettings
} from '@remark-numbering/next/internal'
import {
  givenOptions,
  readSiteBooks,
  requireVersion,
  type SiteOptions,
  type SuiteOptions
} from '@remark-numbering/site-kit'
import {globSync} from 'tinyglobby'
import {readBooks} from './books.js'

export interface Options extends SuiteOptions {
  /** Numbers the docs as a book whose outline is the sidebar. Without it, each page is an article. */
  book?: boolean | SiteOptions | readonly SiteOptions[] | undefined
}

/** Takes a Next config that has been through Nextra, and gives one with numbering set up. */
export default function withNumbering(
  config: object,
  options?: Readonly<Options> | null
): ConfigFunction {
  const {book, ...rest} = givenOptions(options)
  const books = readSiteBooks(book)
  const hasBook = books.length > 0
  const settings = readSettings(rest, hasBook)

  return amendConfig(config, ({env = {}}) => {
    const project = realPath('.')
    requireVersion(project, 'nextra', '4.3')
    const folders = ['app', 'content', 'src/app', 'src/content']
    return {
      wrapper: 'withNextra',
      ours: fileURLToPath(new URL('./nextra-loader.js', import.meta.url)),
      // Its loader has other jobs too, for which it gets other options.
      replaces: ({loader, options}) =>
        /nextra[/\\]loader\.cjs$/.test(loader) && 'mdxOptions' in options,
      settings,
      hasBook,
      project,
      facts: {},
      secondStep: {
        hostCall: /\bgetPageMap\(/,
        entry: 'nextra/page-map',
        advice: 'put its `numberPageMap()` round `await getPageMap()`'
      },
      folders: folders.map((name) => path.join(project, name)),
      async read({host}) {
        const site = {project, books, env, doclang: settings.preset.doclang}
        const reading = hasBook ? await readBooks(site, host.options) : {books: articlesIn(project)}
        // Nextra looks for each page in the history of git, and warns of one that is not there.
        const [name] = globSync(`{${folders}}/**/*.mdx`, {cwd: project}).sort()
        return {...reading, probe: {name}}
      }
    }
  })
}
