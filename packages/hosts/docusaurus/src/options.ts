import {didYouMean, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {
  givenOptions,
  readSiteBooks,
  readSuiteOptions,
  type SiteOptions,
  type SuiteOptions,
  type SuiteSettings
} from '@remark-numbering/site-kit'
import {kinds} from './host/config.js'
import type {ContentPlugin, PluginName} from './host/types.js'

export interface Options extends SuiteOptions {
  /** Numbers the docs as a book, or as several, by their sidebars. Without it, each page is an article. */
  book?: boolean | SiteOptions | readonly SiteOptions[] | undefined
  /**
   * The content plugins whose headings are numbered: `docs`, `blog`, `pages`, or a plugin's `id`.
   * @default all of them
   */
  only?: readonly string[] | undefined
}

/** The options, checked, and what was found in the site's config. */
export interface Setup extends SuiteSettings {
  /** Missing without the option `book`. */
  books: SiteOptions[] | undefined
  only: Options['only']
  contentPlugins: ContentPlugin[]
}

export function readOptions(options: Options | null | undefined): Setup {
  const {book: given, only, ...rest} = givenOptions(options)
  const books = given === undefined || given === false ? undefined : readSiteBooks(given)
  if (
    only !== undefined &&
    !(Array.isArray(only) && only.every((name) => typeof name === 'string'))
  )
    rejectOption(unexpected(only, 'only', "a list of content plugins, such as `['docs']`"))
  const doctype = rest.doctype ?? (books ? 'book' : 'article')
  return {...readSuiteOptions({...rest, doctype}), books, only, contentPlugins: []}
}

/** Throws unless the names in `only` fit the site's content plugins. */
export function checkOnly({only, books, contentPlugins}: Setup): void {
  if (!only) return
  const plugins = [...kinds.map((kind) => ({kind, id: kind})), ...contentPlugins]
  const names = plugins
    .filter(({kind, id}) => id !== 'default' && (!books || kind === 'docs'))
    .map(({id}) => id)
  const wrong = only.find((name) => !names.includes(name))
  if (wrong === undefined && (!books || only.length > 0)) return
  const list = `one of ${[...new Set(names)].map((name) => `\`${name}\``).join(', ')}`
  const expected = books
    ? `${list}, as with \`book\` only the pages of a book have heading numbers`
    : list
  rejectOption(unexpected(wrong ?? only, 'only', expected) + didYouMean(wrong ?? '', names))
}

/** Whether `only` lets a content plugin's headings have numbers. */
export function allowsHeadings({only}: Setup, {kind, id}: PluginName): boolean {
  return !only || only.includes(kind) || only.includes(id)
}
