import type {Nodes, Parents, RootContent, Text} from 'mdast'
import {selectorOf, text} from './nodes.js'
import type {PageState} from './page-state.js'
import type {Place, Spot} from './types.js'
import {closest} from './walk.js'

export function isLink(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'linkReference') return true
  return (
    node.type.startsWith('mdxJsx') && 'name' in node && (node.name === 'a' || node.name === 'Link')
  )
}

/** What the plugins put in a node's place, if anything. */
export function resolveNode(page: PageState, node: Nodes, spot: Spot): RootContent[] | undefined {
  for (const resolver of page.resolvers.get(selectorOf(node)) ?? []) {
    const nodes = resolver(node, spot)
    if (nodes) return nodes
  }
  return undefined
}

/** Swaps placeholders for their content and drops removed nodes, once for each parent. */
export function resolveAll(page: PageState): {changed: boolean} {
  let changed = false
  for (const place of page.unresolved.values()) {
    const spot: Spot = {
      inLink: isLink(place.node) || closest(place, isLink) !== undefined,
      titleOf: undefined
    }
    warnOfStrayId(page, place)
    const children = place.node.children as RootContent[]
    const replacements = children.map((child) =>
      page.removed.has(child) ? [] : resolveNode(page, child, spot)
    )
    if (!replacements.some(Boolean)) continue
    changed = true

    // In place: plugins hold on to these arrays as titles.
    for (const [index, child] of children.splice(0).entries()) {
      for (const node of replacements[index] ?? [child]) {
        node.position ??= child.position
        append(children, node)
      }
    }
  }
  return {changed}
}

function warnOfStrayId(page: PageState, {node}: Place<Parents>): void {
  const last = node.children.at(-1)
  if (node.type !== 'paragraph' || last?.type !== 'numberingId' || !last.source.includes('#'))
    return
  // A backslash is how an author says that it is text.
  if (last.source.startsWith('\\')) return
  page.warn(
    'stray-id',
    `Unexpected \`${last.source}\` where nothing takes an id; put it after a heading, a lone image, a table, an equation or a numbered item, or write \`\\${last.source}\` to keep it as text`,
    last
  )
}

/** Appends a node, joining plain text as the parser would have. */
export function append<Node extends RootContent>(
  nodes: Array<Node | Text>,
  node: Node | Text
): void {
  const last = nodes.at(-1)
  if (last?.type !== 'text' || node.type !== 'text' || last.data || node.data) {
    nodes.push(node)
    return
  }
  const joined = text(last.value + node.value)
  if (last.position && node.position)
    joined.position = {start: last.position.start, end: node.position.end}
  nodes[nodes.length - 1] = joined
}
