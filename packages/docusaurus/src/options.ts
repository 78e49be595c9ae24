import {
  givenOptions,
  readSiteOptions,
  readSuiteOptions,
  type SiteOptions,
  type SuiteOptions,
  type SuiteSettings
} from '@remark-numbering/book/internal'
import type {ContentKind, ContentOptions} from './host/types.js'

export interface Options extends SuiteOptions {
  /** Numbers the docs as a book whose outline is the sidebar. Without it, each page is an article. */
  book?: boolean | SiteOptions | undefined
}

/** The options, checked, and what was found in the site's config. */
export interface Setup extends SuiteSettings {
  book: SiteOptions | undefined
  /** The docs, blog and pages plugins, with the options that the site gave them. */
  contentPlugins: Array<{kind: ContentKind; options: ContentOptions}>
}

export function readOptions(options: Options | null | undefined): Setup {
  const {book: given, ...rest} = givenOptions(options)
  const book = readSiteOptions(given)
  const doctype = rest.doctype ?? (book ? 'book' : 'article')
  return {...readSuiteOptions({...rest, doctype}), book, contentPlugins: []}
}
