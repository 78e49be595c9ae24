import {checkKeys, isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'

/** One book of a site. */
export interface SiteOptions {
  /** A reference from another book ends with it: `Figure 1.1 (Admin guide)`. */
  name?: string | undefined
  /**
   * The sidebar, or the group in one, whose entries are the book.
   * @default the first sidebar
   */
  sidebar?: string | undefined
  /**
   * Takes top-level groups as parts, and their entries as chapters.
   * @default false
   */
  parts?: boolean | undefined
  /** Top-level entries that are lettered A, B, C. `Extras/*` is each entry of that group. */
  appendices?: readonly string[] | undefined
  /**
   * With `files`, a page that has pages under it numbers only its title, so those start at 1.
   * @default 'headings'
   */
  sections?: 'headings' | 'files' | undefined
}

/** Reads an integration's `book` option as a list of books. Throws if it is wrong. */
export function readSiteBooks(book: unknown): SiteOptions[] {
  if (!Array.isArray(book)) return [readSiteOptions(book) ?? []].flat()
  if (book.length === 0) rejectOption(unexpected(book, 'book', 'at least one book'))
  const books = book.map((one, index) => readOne(one, `book[${index}]`))
  const sidebars = books.map(({sidebar}) => sidebar)
  const twice = sidebars.findIndex((name, index) => sidebars.indexOf(name) !== index)
  if (twice >= 0)
    rejectOption(
      unexpected(sidebars[twice], `book[${twice}].sidebar`, 'one that no other book has')
    )
  return books
}

function readSiteOptions(book: unknown): SiteOptions | undefined {
  if (book === undefined || book === false) return undefined
  return book === true ? {} : readOne(book, 'book')
}

function readOne(book: unknown, at: string): SiteOptions {
  if (!isRecord(book)) {
    const expected = 'an object such as `{sidebar: "guide"}`'
    rejectOption(unexpected(book, at, at === 'book' ? `\`true\`, or ${expected}` : expected))
    return {}
  }
  const {name, ...outline} = book
  checkKeys(
    outline,
    `\`${at}\` option`,
    ['sidebar', 'parts', 'appendices', 'sections'],
    rejectOption
  )
  const {sidebar, parts = false, appendices = [], sections = 'headings'} = outline
  const reject = (key: string, expected: string): void =>
    rejectOption(unexpected(book[key], `${at}.${key}`, expected))
  const isName = (value: unknown): boolean => typeof value === 'string' && value !== ''
  if (name !== undefined && !isName(name)) reject('name', 'text')
  if (sidebar !== undefined && !isName(sidebar))
    reject('sidebar', 'the name of a sidebar or of a group in one')
  if (typeof parts !== 'boolean') reject('parts', '`true` or `false`')
  if (!Array.isArray(appendices) || !appendices.every(isName))
    reject('appendices', 'a list of names of sidebar entries')
  if (sections !== 'headings' && sections !== 'files') reject('sections', '`headings` or `files`')
  return book
}
