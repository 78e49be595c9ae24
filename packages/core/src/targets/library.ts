import type {Definition, Image, Link, RootContent} from 'mdast'
import type {Placed} from '../tree/place.js'
import type {Names} from './ids.js'
import type {TargetRecord} from './record.js'

/** An element's body as its own page renders it. */
export interface Loan {
  body: readonly RootContent[]
  definitions: ReadonlyMap<string, Definition>
  /** Raw HTML can stand on this page, as it cannot in MDX. */
  takesHtml: boolean
  /** An address of that page, as this one must write it. */
  rebase(node: Link | Image): string
}

/** What a page knows of the other pages of its book. */
export interface Library {
  /** Counts the page as part of the book, and gives its names. A page outside gets none. */
  count(): Names | undefined
  /** Looks an id up from this page, or from the chapter whose title is being copied. */
  find(id: string, from: string | undefined, at: Placed | undefined): TargetRecord | undefined
  names(id: string): Iterable<string>
  href(target: TargetRecord): string
  borrow(target: TargetRecord): Loan | undefined
  targets(): TargetRecord[]
  /** What stands for the page as a whole: its title, with or without a heading. */
  head(): TargetRecord | undefined
}
