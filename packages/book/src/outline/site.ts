import type {TypedNumbers} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import type {Data, VFile} from 'vfile'
import type {Options} from './options.js'

export interface SitePage {
  /** Absolute. An untranslated page has the same file in several books. */
  file: string
  /** Its real address, encoded. */
  href: string
  /**
   * What `:ref[guide/a.md]` calls it, with forward slashes.
   * @default the path from the book's root to `file`
   */
  path?: string | undefined
  /** More names for `:ref[name]` and `:ref[name#id]`: a doc id, a slug. */
  names?: readonly string[] | undefined
  /** Its title, if neither a leading `#` heading nor its front matter gives one. */
  title?: string | undefined
  /** What the sidebar calls it, where a typed number gets a hint. */
  label?: string | undefined
  /** Whether it is MDX, where the host's usual rule does not hold. */
  mdx?: boolean | undefined
  /** What the host reads it with, besides its text. It is read again when this changes. */
  readWith?: string | undefined
  /** As `unnumbered: true` in its front matter: no heading numbers in it or under it. */
  unnumbered?: boolean | undefined
  /** Its sections. */
  pages?: readonly SiteEntry[] | undefined
}

/** A chapter or section with no page of its own. Without `href` it leads to its first page. */
export interface SiteGroup {
  title: string
  /** Its labels in other languages, whose slugs name it too. */
  names?: readonly string[] | undefined
  href?: string | undefined
  unnumbered?: boolean | undefined
  pages: readonly SiteEntry[]
}

/** Its pages are chapters, whose numbers run on. */
export interface SitePart {
  part: string
  names?: SiteGroup['names']
  href?: string | undefined
  pages: readonly SiteEntry[]
}

export type SiteEntry = SitePage | SiteGroup | SitePart

export interface SiteBook {
  /** A version in a locale. References reach the other books of their scope. */
  scope: string
  /** A reference from another book ends with it: `Figure 1.1 (Admin guide)`. */
  name?: string | undefined
  /** The language of its pages. It beats the `doclang` option, and front matter beats it. */
  lang?: string | undefined
  /** Absolute. Paths in references start from it. */
  root: string
  /** Without the drafts that the host leaves out. A file counts where it is first listed. */
  chapters: readonly SiteEntry[]
  appendices?: readonly SiteEntry[] | undefined
  /** With `files`, a page that has pages under it numbers only its title. */
  sections?: 'headings' | 'files' | undefined
  /** Pages outside the book that references may name, and whose imports count. */
  others?: readonly SitePage[] | undefined
  /** Its one page is numbered as it would be alone, but with its partials counted in place. */
  article?: boolean | undefined
}

/** What an integration knows of its site. */
export interface Site {
  /** Asked again whenever the files are checked, so it should be quick. */
  books(): readonly SiteBook[]
  /** For a host without a sidebar: books of files, which come first and have the scope `''`. */
  ofFiles?: readonly Options[] | undefined
  /**
   * The scope of a file being compiled.
   * @default that of the first book that lists or imports it, else of the nearest root above it
   */
  scopeOf?(file: VFile): string | undefined
  /** The other scopes that references from a scope reach, in order. */
  scopesFrom?(scope: string): readonly string[]
  /** The frozen processor that reads a scope's files, where parts of a site differ in syntax. */
  processorOf?(scope: string): Processor | undefined
  /** The `file.data` by which the core knows the host, such as `{astro: {}}`. */
  data?: Data | undefined
  /**
   * The file that an import such as `@site/docs/_a.mdx` means, or `false` for one that the host
   * compiles without the suite. Relative ones need no help.
   */
  resolve?(specifier: string, importer: string): string | false | undefined
  /**
   * Whether a file that no book lists or imports is a partial, in which nothing is numbered.
   * @default the host's rule
   */
  isPartial?(file: string): boolean
  /** Whether the host compiles a file only to leave it out. It then neither prints nor fails. */
  isDraft?(file: VFile): boolean
  /** A page's address as a browser has it, if that can differ from its `href`. */
  servedAt?(href: string): string
  /** Pages that no book has keep their heading numbers. */
  numbersOthers?: boolean | ((file: string) => boolean) | undefined
}

/** A page, group or part of a book, as plain JSON. */
export interface OutlineEntry {
  type: 'page' | 'group' | 'part'
  /** A page's path from the book's root. */
  path: string | null
  href: string
  /** `2.1`, or `null` if it has none. */
  number: string | null
  /** `Chapter 2`, `Part I`. */
  label: string | null
  /** Plain text, without the number. */
  title: string
  pages: OutlineEntry[]
}

/** All that `withNumber` needs to put a number before a title or a label, as plain JSON. */
export interface TitleNumber {
  /** `2.1 `, or `Part I: `. */
  prefix: string
  number: string
  /** Words that may stand before a typed number. */
  names: string[]
  typedNumbers: TypedNumbers
}

export interface SiteOutlineEntry extends OutlineEntry {
  /** Missing if it has no number. */
  titleNumber?: TitleNumber | undefined
  pages: SiteOutlineEntry[]
}
