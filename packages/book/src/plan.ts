import type {Host} from '@remark-numbering/core/internal'
import type {Options} from './options.js'
import type {OutlineEntry, Site} from './site-types.js'

export interface PlanEntry {
  type: OutlineEntry['type']
  /** A page's absolute path, and its path from the root. Empty for groups and parts. */
  file: string
  path: string
  /** The file as its site spells it, which may be through a link. */
  given?: string
  title?: string | undefined
  href?: string | undefined
  names?: readonly string[] | undefined
  mdx?: boolean | undefined
  unnumbered?: boolean | undefined
  pages: PlanEntry[]
}

/** The files of a book and their nesting, from its options or its site. No file is read for it. */
export interface Plan {
  scope: string
  lang?: string | undefined
  root: string
  href?: Options['href']
  sections?: Options['sections']
  compiledWith?: Options['compiledWith']
  chapters: PlanEntry[]
  appendices: PlanEntry[]
  others: PlanEntry[]
  /**
   * What a page without a title does: it continues the one before (`files`), opens a chapter or
   * section all the same (`sidebar`), or stays as it is (`article`).
   */
  shape: 'files' | 'sidebar' | 'article'
  /** Patterns that match nothing. */
  unmatched: string[]
}

/** Where a pipeline's books come from. */
export interface Catalog {
  /** Equal for catalogs that give the same plans. */
  key: unknown
  plans(host: Pick<Host, 'isPartial'>): Plan[]
  site?: Site
}

export function pagesIn(entries: readonly PlanEntry[]): PlanEntry[] {
  return entries.flatMap((entry) => [...(entry.file ? [entry] : []), ...pagesIn(entry.pages)])
}

export function pagesOf({chapters, appendices, others}: Plan): PlanEntry[] {
  return pagesIn([...chapters, ...appendices, ...others])
}
