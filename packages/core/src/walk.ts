import type {FootnoteDefinition, FootnoteReference, Nodes, Parents, Root} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import {limits} from './limits.js'
import {selectorOf} from './nodes.js'
import type {PageState} from './page-state.js'
import type {Collector, Place} from './types.js'

export interface Match {
  selector: string
  place: Place
}

/** The nodes whose selector passes a test, in document order. Text is passed over. */
export function search(
  tree: Root,
  test: (selector: string) => boolean,
  atDepthLimit?: (node: Nodes) => void
): Match[] {
  const found: Match[] = []
  // Few nodes match, so places are made only for those and their ancestors, from the way down.
  const indices = [0]
  const places: Array<Place | undefined> = [{node: tree, parent: undefined, index: 0}]
  const placeAt = (depth: number): Place => {
    const known = places[depth]
    if (known) return known
    const parent = placeAt(depth - 1) as Place<Parents>
    const index = indices[depth] as number
    const place = {node: parent.node.children[index] as Nodes, parent, index}
    places[depth] = place
    return place
  }
  const within = (children: Nodes[], depth: number): void => {
    for (let index = 0; index < children.length; index++) {
      const node = children[index] as Nodes
      const selector = selectorOf(node)
      if (selector === 'text') continue
      indices[depth] = index
      places[depth] = undefined
      const inner = childrenOf(node)
      if (test(selector)) found.push({selector, place: placeAt(depth)})
      if (depth === limits.treeDepth) atDepthLimit?.(node)
      else if (inner) within(inner, depth + 1)
    }
  }
  within(tree.children, 1)
  return found
}

/** Nodes have many shapes, which makes an `in` test several times slower than this. */
const childrenOf = (node: Nodes): Nodes[] | undefined => (node as Partial<Parents>).children

/** The bulk of a page. Settings are in none of these, so one list of the rest serves all plugins. */
export const commonTypes: ReadonlySet<string> = new Set(
  ':ref code emphasis heading image inlineCode inlineMath link list listItem math numberingCaption numberingId numberingLiteral paragraph strong table tableCell tableRow'.split(
    ' '
  )
)

/** The nearest place above this one whose node passes a test. */
export function closest(
  place: Place,
  test: (node: Parents) => boolean
): Place<Parents> | undefined {
  let above = place.parent
  while (above && !test(above.node)) above = above.parent
  return above
}

/**
 * Shows each node to its collectors, in reading order: a footnote comes where it is first called,
 * and one that is never called is not on the page.
 */
export function collect(
  page: PageState,
  collectors: ReadonlyMap<string, Array<Collector<Nodes>>>
): void {
  const root: Place<Parents> = {node: page.tree, parent: undefined, index: 0}
  const called = new Set<FootnoteDefinition>()
  const waiting: FootnoteDefinition[] = []
  const collectsText = collectors.has('text')
  let inFootnote = false

  const visit = (place: Place, typed: string, depth: number, blocks: number): void => {
    const original = place.node
    const leaves = dispatch(place, typed, blocks)
    const {node} = place
    const selector = node === original ? typed : selectorOf(node)
    const id = node.data?.hProperties?.id
    if (typeof id === 'string' && selector !== 'heading') page.reservedIds.add(id)
    if (place.parent && page.resolvers.has(selector))
      page.unresolved.set(place.parent.node, place.parent)

    if (selector === 'footnoteReference') visitFootnote(node as FootnoteReference, depth)
    else if (childrenOf(node) && !page.removed.has(node)) {
      visitChildren(
        place as Place<Parents>,
        depth + 1,
        blocks + (selector === 'numberingBlock' ? 1 : 0)
      )
    }
    if (leaves) for (const leave of leaves) leave()
  }

  const visitChildren = (parent: Place<Parents>, depth: number, blocks: number): void => {
    if (depth > limits.treeDepth) {
      page.warn(
        'limit',
        `Unexpected content nested over ${limits.treeDepth} deep; nothing in it is numbered`,
        parent.node
      )
      return
    }
    if (page.unwrapped.size > 0) unwrap(parent.node)
    for (let index = 0; index < parent.node.children.length; index++) {
      const node = parent.node.children[index] as Nodes
      const selector = selectorOf(node)
      if (selector === 'footnoteDefinition' || (selector === 'text' && !collectsText)) continue
      if (page.removed.has(node)) page.unresolved.set(parent.node, parent)
      else visit({node, parent, index}, selector, depth, blocks)
    }
  }

  const unwrap = (parent: Parents): void => {
    const lift = (node: Nodes): Nodes[] =>
      page.unwrapped.has(node) && 'children' in node ? node.children.flatMap(lift) : [node]
    if (parent.children.some((node) => page.unwrapped.has(node)))
      parent.children = parent.children.flatMap(lift) as Parents['children']
  }

  const dispatch = (
    place: Place,
    selector: string,
    blocks: number
  ): Array<() => void> | undefined => {
    const {node} = place
    const listeners = collectors.get(selector)
    // A wrapped node turns up again inside its wrapper. The label of another's directive is theirs.
    if (
      !listeners ||
      page.replaced.has(node) ||
      (node.type === 'paragraph' && node.data?.directiveLabel)
    )
      return undefined

    if (node.type === 'containerDirective') checkBlock(page, node, blocks)

    let leaves: Array<() => void> | undefined
    for (const listener of listeners) {
      const leave = listener(node, place)
      if (leave) leaves = [...(leaves ?? []), leave]
      if (place.node === node) continue
      const inner = dispatch(place, selectorOf(place.node), blocks)
      return inner && leaves ? [...inner, ...leaves] : (inner ?? leaves)
    }
    return leaves
  }

  const visitFootnote = ({identifier}: FootnoteReference, depth: number): void => {
    const definition = page.footnotes.get(identifier)
    if (!definition || called.has(definition)) return
    called.add(definition)
    waiting.push(definition)
    // Queued, so that a long chain of notes calling notes needs no deep stack.
    if (inFootnote) return
    inFootnote = true
    for (const node of waiting) visit({node, parent: root, index: -1}, node.type, depth, 0)
    waiting.length = 0
    inFootnote = false
  }

  visit(root, 'root', 0, 0)
}

function checkBlock(page: PageState, node: ContainerDirective, blocksAround: number): void {
  if (blocksAround === limits.blockNesting - 1) {
    page.warn(
      'limit',
      `Unexpected blocks nested ${limits.blockNesting} deep; any block in this one stays text`,
      node
    )
  }
  const source = page.sourceOf(node)
  const contentEnd = node.children.at(-1)?.position?.end.offset ?? 0
  const afterContent = source.slice(Math.max(0, contentEnd - (node.position?.start.offset ?? 0)))
  if (source.startsWith(':::') && !afterContent.trimEnd().endsWith(':::')) {
    page.warn(
      'unclosed-block',
      `Cannot find the end of \`:::${node.name}\`; add a line \`:::\`, or give a block around it more colons`,
      node
    )
  }
}
