import type {Format} from './format.js'

/**
 * How a kind is counted.
 * - `prefixed`: the format's last counter is its own, and those before come from the outline.
 * - `outline`: one counter a depth. It gives the other kinds their prefixes.
 * - `nested`: one counter for each level of nesting, without a prefix.
 * - `flat`: the format's first counter alone. In a book it restarts on each page.
 */
export type Counting = 'prefixed' | 'outline' | 'nested' | 'flat'

export interface ElementStep {
  type: 'element'
  key: string
  counting: Counting
  format: Format | undefined
  /** Its depth in the outline, and the depth that takes the first counter if that is set. */
  depth: number
  topLevel: number | undefined
  parent: ElementStep | undefined
  /** Opens a new series at this value. */
  first: number | undefined
  /** A number set by hand, which uses none up. */
  number?: string | undefined
  /** In these, an outline has no zeros, and in `article` it may have a title. */
  latexClass?: 'article' | 'book' | undefined
  /** It keeps its level whatever stands above it, and a level that is missing shows as 0. */
  keepsDepth?: boolean | undefined
  /** The format of its letter, as a part. */
  partFormat?: Format | undefined
  /** The id that its author gave it. */
  id?: string | undefined
  /** The id of an element that spares it a number of its own, if there is one. */
  follows?: string | undefined
}

/** Changes how later elements are counted. */
export type MarkStep =
  | {type: 'appendix'; key: string}
  /** With a format, the key's elements have that until its next restart. */
  | {type: 'restart'; key: string; format?: Format | undefined}
  | {type: 'start'; key: string; value: number}
  /** An unnumbered element of the outline. */
  | {type: 'unnumbered'; key: string; depth: number}
  /** A page starts. It has these ids, each with the one that its element follows. */
  | {type: 'ids'; key: ''; ids: Array<[id: string, follows?: string]>}

export type Step = ElementStep | MarkStep
