import type {Nodes, Parents, Root, RootContent} from 'mdast'
import {putBack, type SetAside, setAsideBelow} from '../tree/depth.js'
import {append} from '../tree/nodes.js'
import type {Place} from '../tree/place.js'
import {search, takeStock} from '../tree/search.js'

/** Finds nodes and changes the tree. What would shift a node's index waits, so places stay right. */
export class Editor {
  readonly #tree: Root
  /** The selectors in the tree, which spares most searches. It is unknown while the tree changes. */
  #stock: ReadonlySet<string> | undefined
  readonly #setAside: SetAside = new Map()
  readonly #removed = new Set<Nodes>()
  readonly #replaced = new Set<Nodes>()
  /** What takes the place of each node that is unwrapped. */
  readonly #unwrapped = new Map<Nodes, RootContent[]>()
  /** Parents that hold a placeholder or a removed node. */
  readonly #unsettled = new Map<Parents, Place<Parents>>()
  #hasSettledAny = false

  constructor(tree: Root) {
    this.#tree = tree
    this.takeStock()
  }

  get hasChanged(): boolean {
    return this.#hasSettledAny || this.#replaced.size + this.#unwrapped.size > 0
  }

  /** Something is nested so deep that it is out of the tree while the phases run. */
  get hasSetAside(): boolean {
    return this.#setAside.size > 0
  }

  /** Looks the tree over, after it was rewritten. */
  takeStock(): void {
    const {selectors, deepest} = takeStock(this.#tree)
    this.#stock = selectors
    for (const node of deepest) setAsideBelow(node, this.#setAside)
  }

  forgetStock(): void {
    this.#stock = undefined
  }

  putBack(): void {
    putBack(this.#setAside)
  }

  select(selectors: readonly string[]): Place[] {
    const mayHave = selectors.some((selector) => this.#stock?.has(selector) ?? true)
    return mayHave ? search(this.#tree, selectors) : []
  }

  replace(place: Place, node: RootContent): void {
    if (!place.parent) return
    this.#replaced.add(place.node)
    node.position ??= place.node.position
    place.parent.node.children[place.index] = node
    place.node = node
  }

  remove({node, parent}: Place): void {
    this.#removed.add(node)
    if (parent) this.unsettle(parent)
  }

  /** Lets some of a node's children take its place, when the walk reaches it. */
  unwrap(node: Parents, kept: RootContent[]): void {
    this.#unwrapped.set(node, kept)
  }

  isRemoved(node: Nodes): boolean {
    return this.#removed.has(node)
  }

  isReplaced(node: Nodes): boolean {
    return this.#replaced.has(node)
  }

  liftUnwrapped(parent: Parents): void {
    if (this.#unwrapped.size > 0 && parent.children.some(this.#isUnwrapped))
      parent.children = parent.children.flatMap(this.#lift) as Parents['children']
  }

  readonly #isUnwrapped = (node: Nodes): boolean => this.#unwrapped.has(node)

  readonly #lift = (node: Nodes): Nodes[] =>
    this.#unwrapped.get(node)?.flatMap(this.#lift) ?? [node]

  /** Notes a parent for `settle`. */
  unsettle(parent: Place<Parents>): void {
    this.#unsettled.set(parent.node, parent)
  }

  /** Drops removed nodes and swaps others for what a parent's resolver gives, once for each parent. */
  settle(resolverIn: (parent: Place<Parents>) => (node: Nodes) => RootContent[] | undefined): void {
    for (const parent of this.#unsettled.values()) {
      const resolve = resolverIn(parent)
      const children = parent.node.children as RootContent[]
      const results = children.map((child) => (this.#removed.has(child) ? [] : resolve(child)))
      if (!results.some(Boolean)) continue
      this.#hasSettledAny = true
      // In place: plugins hold on to these arrays as titles.
      children.splice(0).forEach((child, index) => {
        for (const node of results[index] ?? [child]) {
          node.position ??= child.position
          append(children, node)
        }
      })
    }
  }
}
