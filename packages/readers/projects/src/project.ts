/** The entries of a book's outline that a project can have. */
export type Entry =
  | string
  | {page: string; pages?: Entry[]; unnumbered?: boolean; defaultTitle?: string}
  | {title: string; pages: Entry[]; planned: true}
  | {part: string; page?: string; pages: Entry[]}

/** Options of the preset. */
export type Defaults = {
  doctype: 'book'
  doclang?: string | undefined
  topLevel: 1
  allHeadings?: boolean
  typedNumbers?: 'both'
  /** Not the preset's: the Pandoc reader holds `when-profile` against these. */
  profiles?: string[]
  numbering: Record<string, string | false>
  localization?: {std: Record<string, Record<string, string>>}
}

/** Advice about a line of a config. */
export interface Hint {
  file: string
  line: number
  reason: string
}

/** What another tool's config says, in this suite's own terms. */
export interface Project {
  /** The options of a book. */
  book: {
    root: string
    chapters: Entry[]
    appendices?: Entry[]
    sections?: 'chapters' | 'entries'
  }
  /** The settings that its pages start from. */
  defaults: Defaults
  /** The Markdown that its pages are in. That of mdBook has no math. */
  markdown: 'pandoc' | 'r-markdown' | 'gfm' | 'gfm-math'
  title: string | undefined
  /** The HTML that the tool puts on each page. It may define macros for formulas. */
  preambles: string[]
  /** The config files that were read, starting with one that leads to the others. */
  files: string[]
  hints: Hint[]
}

/** A format such as `1.1.1`. */
export const withLevels = (count: number): string => Array(count).fill('1').join('.')

/** As many levels as HTML has headings. */
export const allLevels = 6

/** Entries of the `std` table, for the project's language. */
export function stdTable(
  doclang: string | undefined,
  entries: Record<string, string>
): Pick<Defaults, 'localization'> {
  return Object.keys(entries).length > 0 ? {localization: {std: {[doclang ?? 'en']: entries}}} : {}
}
