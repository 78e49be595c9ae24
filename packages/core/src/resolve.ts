import type {Nodes, Parents, RootContent, Text} from 'mdast'
import {selectorOf, text} from './nodes.js'
import type {PageState} from './page-state.js'
import {isBlank} from './syntax/id-marks.js'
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
  const resolvers = page.resolvers.get(selectorOf(node))
  if (!resolvers) return undefined
  for (const resolver of resolvers) {
    const nodes = resolver(node, spot)
    if (nodes) return nodes
  }
  return undefined
}

/** Swaps placeholders for their content and drops removed nodes, once for each parent. */
export function resolveAll(page: PageState): {changed: boolean} {
  let changed = false
  for (const place of page.unresolved.values()) if (resolveChildren(page, place)) changed = true
  return {changed}
}

function resolveChildren(page: PageState, place: Place<Parents>): boolean {
  const spot: Spot = {
    inLink: isLink(place.node) || closest(place, isLink) !== undefined,
    titleOf: undefined
  }
  warnOfStrayIds(page, place)
  const children = place.node.children as RootContent[]
  const resolved: RootContent[] = []
  let isReplaced = false
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as RootContent
    const nodes = page.removed.has(child) ? [] : resolveNode(page, child, spot)
    if (!nodes) {
      append(resolved, child)
      continue
    }
    isReplaced = true
    for (const node of nodes) {
      node.position ??= child.position
      append(resolved, node)
    }
  }
  if (!isReplaced) return false

  // In place: plugins hold on to these arrays as titles.
  children.length = resolved.length
  for (let index = 0; index < resolved.length; index++)
    children[index] = resolved[index] as RootContent
  return true
}

/** An id was surely meant as one if it ends a paragraph, or the line of an image or a formula. */
function warnOfStrayIds(page: PageState, {node}: Place<Parents>): void {
  if (node.type !== 'paragraph' || !node.children.some(({type}) => type === 'numberingId')) return
  const nodes = node.children.filter((child) => !isBlank(child))
  for (const [index, mark] of nodes.entries()) {
    // A backslash is how an author says that it is text.
    if (mark.type !== 'numberingId' || !/^\{.*#/.test(mark.source)) continue
    const next = nodes[index + 1]
    const endsLine = next?.type === 'text' && /^[\r\n]/.test(next.value)
    if (next && !(endsLine && /^(?:image|inlineMath)/.test(nodes[index - 1]?.type ?? ''))) continue
    const reason = `Unexpected \`${mark.source}\` where nothing takes an id; put it after a heading, a table, a numbered item, or an image or formula in a paragraph of its own, or write \`\\${mark.source}\` to keep it as text`
    page.warn('stray-id', reason, mark)
  }
}

/** Appends a node, joining plain text as the parser would have. */
export function append<Node extends RootContent>(
  nodes: Array<Node | Text>,
  node: Node | Text
): void {
  const last = node.type === 'text' ? nodes.at(-1) : undefined
  if (last?.type !== 'text' || node.type !== 'text' || last.data || node.data) {
    nodes.push(node)
    return
  }
  const joined = text(last.value + node.value)
  if (last.position && node.position)
    joined.position = {start: last.position.start, end: node.position.end}
  nodes[nodes.length - 1] = joined
}
