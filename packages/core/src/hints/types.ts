import type {Nodes, Text} from 'mdast'
import type {Place, Placed} from '../tree/place.js'

export interface Hint {
  ruleId: string
  reason: string
  /** Without it, the hint stands at what was found. */
  at?: Placed
}

/** Braces that nothing has taken. */
export interface StrayBraces {
  typed: string
  /** An id mark, or the text that holds them. */
  node: Nodes
  parent: Nodes | undefined
  /** The node straight before them, blanks aside. */
  previous: Nodes | undefined
  /** The end of the text before them. */
  before: string
}

/** What a plugin advises where an author may have meant its elements. It is asked after counting. */
export interface Hints {
  /**
   * Advice on what the pattern, which has the flag `g`, finds in text that no plugin took. `ahead`
   * is the source from there on, also where MDX or `remark-directive` has made other nodes of it.
   */
  text?: {
    pattern: RegExp
    hint(match: RegExpExecArray, place: Place<Text>, ahead: string): Hint | undefined
  }
  /**
   * A hint at braces, or `true` for the core's own message if they stand where the plugin reads some.
   * A text replaces that message's advice on where to put an id.
   */
  braces?(found: StrayBraces): Hint | string | boolean | undefined
  /** What to do about an id that nothing has, where "add it to its target" would mislead. */
  unknownId?(id: string): string | undefined
}
