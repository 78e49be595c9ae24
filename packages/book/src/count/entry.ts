import type {Step, TargetRecord} from '@remark-numbering/core/internal'
import type {OutlineNode} from '../outline/outline.js'
import type {Content} from '../read/content.js'

/** A page, group or part, and how it counts in its book. */
export interface Entry {
  node: OutlineNode
  /** Missing for a group, a draft, and a page that cannot be read or is listed again. */
  content: Content | undefined
  /** Its headings in reading order, with those of its partials. */
  headings: readonly TargetRecord[]
  /** Takes the entry's number, where no `#` heading does. */
  standIn: TargetRecord | undefined
  /** What a reference to the entry as a whole leads to: a heading, or something that stands for one. */
  head: TargetRecord
  isNumbered: boolean
  /** No other chapter's elements are counted with its own. */
  countsAlone: boolean
  /** It has no title, and is more of the page before it. */
  isContinued: boolean
  /** How many levels deeper its headings count than they are typed. */
  shift: number
  /** Its headings that count one level deeper still. */
  lowered: ReadonlySet<Step>
  /** The heading that counts as a `#`, whatever its depth. */
  title: Step | undefined
  /** Its headings that take no number, and use none up. */
  uncounted: ReadonlySet<Step | undefined>
  pages: Entry[]
}

export function flatten<Item extends {pages: readonly Item[]}>(items: readonly Item[]): Item[] {
  return items.flatMap((item) => [item, ...flatten(item.pages)])
}
