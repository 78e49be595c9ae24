import type {Host, Service} from '@remark-numbering/core/internal'
import type {Data} from 'vfile'
import type {Options} from './options.js'
import type {OutlineEntry, Site} from './site.js'

/** A page, a group or a part, with what is nested under it. */
export interface OutlineNode {
  type: OutlineEntry['type']
  /** A page's absolute path, and its path from the root. Both are empty where there is no file. */
  file: string
  path: string
  /** The file as its site spells it, which may be through a symbolic link. */
  given?: string
  title?: string | undefined
  label?: string | undefined
  href?: string | undefined
  names?: readonly string[] | undefined
  mdx?: boolean | undefined
  readWith?: string | undefined
  unnumbered?: boolean | undefined
  /** It takes a number although nothing is under it, as a chapter that is not written yet. */
  isPlanned?: boolean | undefined
  pages: OutlineNode[]
}

/** Something that is wrong with a book as a whole. */
export interface BookFault {
  ruleId: string
  reason: string
  isHint?: boolean
  /** The file that has the fault, if one has. */
  file?: string
}

/** The files of a book and their nesting. No page is read to make it. */
export interface Outline {
  /** References reach the other books that have the same scope. */
  scope: string
  name?: string | undefined
  lang?: string | undefined
  root: string
  href?: Options['href']
  sections?: Options['sections']
  compiledWith?: Options['compiledWith']
  chapters: OutlineNode[]
  appendices: OutlineNode[]
  /** Pages outside the book that references may name. */
  others: OutlineNode[]
  /**
   * What a page without a title does: it continues the one before (`files`), opens a chapter or
   * section all the same (`sidebar`), or stays as it is (`article`).
   */
  shape: 'files' | 'sidebar' | 'article'
  faults: BookFault[]
}

/** Where a pipeline's outlines come from: its options, or a site. */
export interface OutlineSource {
  /** Equal for two lists of files that give the same outlines. */
  key?: unknown
  outlines(host: Pick<Host, 'isPartial'>): Outline[]
  site?: Site
  /** Gives a page its book's settings, and the files that it may include. */
  host?: Service['host']
  /** The `file.data` that the host gives an empty page. */
  data?: Data | undefined
}

function pagesIn(nodes: readonly OutlineNode[]): OutlineNode[] {
  return nodes.flatMap((node) => [...(node.file ? [node] : []), ...pagesIn(node.pages)])
}

/** The nodes that have a file, in reading order. */
export function pagesOf({chapters, appendices, others}: Outline): OutlineNode[] {
  return pagesIn([...chapters, ...appendices, ...others])
}
