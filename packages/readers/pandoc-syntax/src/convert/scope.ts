import type {Context} from '@remark-numbering/core/internal'
import type {CellDefaults} from '../project/cell-defaults.js'
import type {Tool} from '../project/tool.js'
import type {IsSet} from '../read/conditions.js'

/** A page as the reader sees it. */
export interface Reading extends Context {
  isSet: IsSet
  tool: Tool | undefined
  cells: CellDefaults
}

/** Where in the page a run of blocks stands. */
export interface Scope {
  depth: number
  /** How many divs are open. */
  divs: number
  /** Whose figure this is directly in: pandoc-crossref's div, Quarto's, or our `:::figure`. */
  figure?: 'crossref' | 'quarto' | 'own' | undefined
}
