import type {Placed} from '../tree/place.js'
import type {Names} from './ids.js'
import type {TargetRecord} from './record.js'

/** What a page knows of the other pages of its book. */
export interface Library {
  /** Counts the page as part of the book, and gives its names. A page outside gets none. */
  count(): Names | undefined
  /** Looks an id up from this page, or from the chapter whose title is being copied. */
  find(id: string, from: string | undefined, at: Placed | undefined): TargetRecord | undefined
  names(id: string): Iterable<string>
  href(target: TargetRecord): string
  targets(): TargetRecord[]
  /** What stands for the page as a whole: its title, with or without a heading. */
  head(): TargetRecord | undefined
}
