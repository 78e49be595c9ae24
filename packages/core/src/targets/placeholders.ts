import type {Nodes, RootContent} from 'mdast'
import {selectorOf} from '../tree/nodes.js'
import type {Spot} from './types.js'

type Resolver = (node: Nodes, spot: Spot) => RootContent[] | undefined

/** Knows the nodes that stand for something until all is counted, such as references. */
export class Placeholders {
  readonly #resolvers: ReadonlyMap<string, Resolver[]>

  constructor(resolvers: ReadonlyMap<string, Resolver[]> = new Map()) {
    this.#resolvers = resolvers
  }

  has(node: Nodes): boolean {
    return this.#resolvers.has(selectorOf(node))
  }

  /** What the plugins put in a node's place, if anything. */
  resolve(node: Nodes, spot: Spot): RootContent[] | undefined {
    for (const resolver of this.#resolvers.get(selectorOf(node)) ?? []) {
      const nodes = resolver(node, spot)
      if (nodes) return nodes
    }
    return undefined
  }
}
