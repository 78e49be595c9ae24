import type {AbstractNumbering} from '@remark-numbering/core'

export type Doctype = 'article' | 'book' | 'paged' | 'plain' | 'slides' | 'docs'

/**
 * A format such as `1.A.a`, a function, `true` for the usual one, or `false`, `null` or `'none'` for
 * off. `headings` and `lists` also take a list, with a format for each level.
 */
export type FormatOption =
  | string
  | number
  | boolean
  | null
  | ReadonlyArray<string | number | false | null>
  | ((numbering: AbstractNumbering) => string)

type Side = 'top' | 'bottom'

export interface Options {
  /**
   * Chooses the default formats.
   * @default 'paged'
   */
  doctype?: Doctype | undefined
  /** Formats by key, merged into the defaults unless `merge` is `false`. `false` turns all off. */
  numbering?: boolean | {[key: string]: FormatOption | undefined; merge?: boolean} | undefined
  /** @default 'bottom' */
  captionPosition?: Side | {default?: Side; figures?: Side; tables?: Side; code?: Side} | undefined
  /**
   * The heading depth that takes the first counter. Shallower headings are titles.
   * @default 'auto'
   */
  topLevel?: number | 'auto' | undefined
  /**
   * Number tables and code only if they have a caption or an id.
   * @default true in `article` and `book`, else false
   */
  requireCaption?: boolean | undefined
  /**
   * Number every display formula, not only those with an id.
   * @default false
   */
  allEquations?: boolean | undefined
  /**
   * Count every heading, also in a quote, a list or a block, and at the level that it was typed at.
   * @default false
   */
  allHeadings?: boolean | undefined
  /**
   * What a reference shows when it does not say: "Figure 2", or "Fig. 2" for `short`.
   * @default 'label'
   */
  referenceForm?: 'label' | 'short' | undefined
  /**
   * What becomes of a number typed at the start of a title, if it is not the live one. With `both`,
   * it stays even if it is.
   * @default 'keep'
   */
  typedNumbers?: 'keep' | 'replace' | 'both' | undefined
  /** The keys whose numbered elements get a hint if nothing in the page or its book refers to them. */
  requireReference?: readonly string[] | false | undefined
  /** The first value of a key's counter. */
  start?: Record<string, number> | undefined
  /** More counter characters: the name of a CSS counter style, or a list of glyphs. */
  symbols?: Record<string, string | readonly string[]> | undefined
  /**
   * Fail a file that has warnings. With `'all'`, hints fail it too.
   * @default false
   */
  strict?: boolean | 'all' | undefined
  /** The ids of rules that give no message. */
  ignore?: readonly string[] | undefined
  /**
   * Print messages with `console.warn`.
   * @default true in Astro, Docusaurus and MDX, else false
   */
  log?: boolean | undefined
}
