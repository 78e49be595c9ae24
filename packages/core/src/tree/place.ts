import type {Nodes, Parents} from 'mdast'
import type {} from 'unist'

declare module 'unist' {
  interface Point {
    /** The included file that the line is in, if it is not the page's own. */
    file?: string | undefined
  }
}

/** A node, with the way up to the root. */
export interface Place<Node extends Nodes = Nodes> {
  node: Node
  parent: Place<Parents> | undefined
  index: number
}

/** A node, or anything else with a place in the file. */
export type Placed = Pick<Nodes, 'position'>

/** The nearest place above this one whose node passes a test. */
export function closest(
  place: Place,
  test: (node: Parents) => boolean
): Place<Parents> | undefined {
  let above = place.parent
  while (above && !test(above.node)) above = above.parent
  return above
}
