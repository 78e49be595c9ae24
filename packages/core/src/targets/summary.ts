import type {AbstractNumbering} from '../counting/abstract-numbering.js'

/** One counted element, as plain JSON. */
export interface CountedTarget {
  kind: string
  id: string
  /** `null` for a heading whose format is off or too short. */
  number: string | null
  label: string | null
  title: string
  numbering: AbstractNumbering
}

/** A page of a book as a whole. */
export type PageSummary = Pick<CountedTarget, 'number' | 'label' | 'title'>

export interface NumberingData {
  targets: CountedTarget[]
  page?: PageSummary
}

declare module 'vfile' {
  interface DataMap {
    numbering: NumberingData
  }
}

declare module 'mdast' {
  interface RootData {
    /** Set on a tree that has been numbered, so that a second run leaves it alone. */
    numbering?: NumberingData
  }
}
