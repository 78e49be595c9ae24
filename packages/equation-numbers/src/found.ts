import type {Item, NumberingBlock, Target} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Row, Tex} from './tex/scan.js'

export const key = 'equations'

export interface Equation {
  wrapper: NumberingBlock
  source: string
  tex: Tex
  /** The formula as a whole, or its rows. */
  numbered: Array<{row: Row; target: Target}>
}

/** The element around the formulas of one `subequations`. */
export interface Family {
  wrapper: NumberingBlock
  item: Item
  /** Known once the walk has reached its first formula. */
  target?: Target
}

export interface Found {
  equations: Map<Nodes, Equation>
  families: Family[]
}
