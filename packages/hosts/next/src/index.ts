import {existsSync, readdirSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Options as BookOptions} from '@remark-numbering/book'
import {listBooks, realPath} from '@remark-numbering/book/internal'
import {rejectOption} from '@remark-numbering/core/internal'
import {givenOptions, type SuiteOptions} from '@remark-numbering/site-kit'
import {amendConfig, asJson, type ConfigFunction, readSettings} from './config/amend.js'
import {type Facts, readPages} from './mdx/books.js'
import {markdownExtensions, routerFolders} from './mdx/routes.js'

export interface Options extends SuiteOptions {
  /** Numbers these pages as one book, or as several. Without it, each page is an article. */
  book?: BookOptions | readonly BookOptions[] | undefined
}

/** Takes a Next config that has been through `@next/mdx`, and gives one with numbering set up. */
export default function withNumbering(
  config: object,
  options?: Readonly<Options> | null
): ConfigFunction {
  const {book, ...rest} = givenOptions(options)
  const listed = book ? listBooks([book].flat()) : []
  const books = asJson(listed.map(({options, root}) => ({...options, root})))
  const hasBook = books.length > 0
  const settings = readSettings(rest, hasBook)
  const project = projectAbove(listed[0]?.root ?? realPath('.')) ?? realPath('.')

  return amendConfig<Facts>(config, (own) => {
    const {basePath = '', trailingSlash = false, experimental} = own
    if (experimental?.mdxRs)
      rejectOption('Unexpected `experimental.mdxRs`, whose compiler takes no plugins; remove it')
    const extensions = markdownExtensions(own.pageExtensions)
    const facts = {project, basePath, trailingSlash, extensions, books}
    return {
      wrapper: 'withMdx',
      ours: fileURLToPath(new URL('./next-loader.js', import.meta.url)),
      replaces: ({loader}) => /@next[/\\]mdx[/\\]mdx-js-loader|@mdx-js[/\\]loader/.test(loader),
      settings,
      hasBook,
      project,
      facts,
      basePath,
      folders: hasBook ? [...routerFolders(project), ...books.map(({root}) => root)] : [project],
      read: () => readPages(facts)
    }
  })
}

/** `next build apps/docs` runs in another folder than the site's, and tells a config nothing of it. */
function projectAbove(folder: string): string | undefined {
  const names = existsSync(folder) ? readdirSync(folder) : []
  if (names.some((name) => name.startsWith('next.config.'))) return folder
  return path.dirname(folder) === folder ? undefined : projectAbove(path.dirname(folder))
}
