/** The entries of a book's outline that a project can have. */
export type Entry =
  | string
  | {page: string; pages?: Entry[]; unnumbered?: boolean; defaultTitle?: string}
  | {title: string; pages: Entry[]; planned: true}
  | {part: string; page?: string; pages: Entry[]}

/** A setting that is not followed, by the text that its line has. */
export interface Unread {
  key: string
  reason: string
}

type Tool =
  | {name: 'quarto'; profiles: string[]; metadata: Record<string, unknown>; unread?: Unread[]}
  | {name: 'bookdown'; files: string[]; scripts: string[]}

/** Options of the preset. */
export type Defaults = {
  doctype: 'book'
  doclang?: string | undefined
  topLevel: 1
  allHeadings?: boolean
  typedNumbers?: 'both'
  /** Not the preset's: the Pandoc reader follows this tool's rules. */
  tool?: Tool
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
  /** What Quarto's `_metadata.yml` files set, by the folder's path from the root. */
  folders?: Record<string, Record<string, unknown>>
  /** The Markdown that its pages are in. That of mdBook has math only by MathJax or a preprocessor. */
  markdown: 'pandoc' | 'r-markdown' | 'gfm' | 'gfm-mathjax' | 'gfm-math'
  /** The tool writes the page of a `README.md` as `index.html`. */
  readmeIsIndex?: boolean
  title: string | undefined
  subtitle: string | undefined
  authors: string[]
  date: string | undefined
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

/** The settings under which headings count as in Pandoc. `names` are entries of the `std` table. */
export function pandocDefaults(
  doclang: string | undefined,
  numbering: Defaults['numbering'],
  names: Record<string, string>
): Defaults {
  return {
    doctype: 'book',
    doclang,
    topLevel: 1,
    typedNumbers: 'both',
    allHeadings: true,
    numbering,
    ...(Object.keys(names).length > 0 && {localization: {std: {[doclang ?? 'en']: names}}})
  }
}

/** By a prefix of ids: the entry in `std`, and the key of the format. */
export type Kinds = Record<string, [term: string, key?: string]>

/** The prefixes that Quarto and bookdown both have for equations and theorem-like blocks. */
export const sharedKinds: Kinds = {
  eq: ['equation', 'equations'],
  thm: ['theorem', 'theorems'],
  lem: ['lemma', 'lemmas'],
  cor: ['corollary', 'corollaries'],
  prp: ['proposition', 'propositions'],
  cnj: ['conjecture', 'conjectures'],
  def: ['definition', 'definitions'],
  exm: ['example', 'examples'],
  exr: ['exercise', 'exercises']
}
