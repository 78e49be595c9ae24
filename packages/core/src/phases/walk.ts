import type {FootnoteDefinition, FootnoteReference, Nodes, Parents} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import {limits} from '../limits.js'
import {addForeignIds} from '../page/foreign-ids.js'
import type {Page} from '../page/page.js'
import type {Context} from '../plugin/service.js'
import type {Collector} from '../plugin/types.js'
import type {Placeholders} from '../targets/placeholders.js'
import {isDirective, isParent, selectorOf} from '../tree/nodes.js'
import type {Place} from '../tree/place.js'

/** What the walk saw that no plugin took. */
export interface Leftovers {
  /** Ids that others' elements have. */
  reservedIds: Set<string>
  /** Id marks, directives, and text that looks like syntax. */
  suspects: Place[]
}

const mayBeSyntax = /[{@\\]|:[:\p{L}]/u

/**
 * Shows each node to its collectors, in reading order: a footnote comes where it is first called,
 * and one that is never called is not on the page.
 */
export function walk(
  {page, editor, suite}: Context,
  collectors: ReadonlyMap<string, Array<Collector<Nodes>>>,
  placeholders: Placeholders
): Leftovers {
  const root: Place<Parents> = {node: page.tree, parent: undefined, index: 0}
  const reservedIds = new Set<string>()
  const suspects: Place[] = []
  const called = new Set<FootnoteDefinition>()
  const waiting: FootnoteDefinition[] = []
  const collectsText = collectors.has('text')

  function visit(place: Place, depth: number, blocks: number): void {
    const leaves = dispatch(place, blocks)
    const {node, parent} = place
    addForeignIds(page, reservedIds, node)
    if (node.type === 'numberingId' || isDirective(node)) suspects.push(place)
    if (parent && placeholders.has(node)) editor.unsettle(parent)

    if (node.type === 'footnoteReference') visitFootnote(node, depth)
    else if (isParent(node) && !editor.isRemoved(node))
      visitChildren(
        place as Place<Parents>,
        depth + 1,
        blocks + Number(node.type === 'numberingBlock')
      )
    for (const leave of leaves) leave()
  }

  function visitChildren(parent: Place<Parents>, depth: number, blocks: number): void {
    if (depth > limits.treeDepth) {
      const reason = `Unexpected content nested over ${limits.treeDepth} deep; nothing in it is numbered`
      page.warn('limit', reason, parent.node)
      return
    }
    if (parent.node.type === 'paragraph' && parent.node.data?.numberingTooDeep) {
      const reason = `Unexpected lists nested over ${limits.containerDepth} deep; the line stays text`
      page.warn('limit', reason, parent.node)
    }
    editor.liftUnwrapped(parent.node)
    // By index, as collectors may add siblings.
    for (let index = 0; index < parent.node.children.length; index++) {
      const node = parent.node.children[index] as Nodes
      if (node.type === 'text' && mayBeSyntax.test(node.value)) suspects.push({node, parent, index})
      if (node.type === 'footnoteDefinition' || (node.type === 'text' && !collectsText)) continue
      if (editor.isRemoved(node)) editor.unsettle(parent)
      else visit({node, parent, index}, depth, blocks)
    }
  }

  /** Gives the functions to call after the node's children. */
  function dispatch(place: Place, blocks: number): Array<() => void> {
    const {node} = place
    const listeners = collectors.get(selectorOf(node))
    // A wrapped node turns up again inside its wrapper. The label of another's directive is theirs.
    const isLabel = node.type === 'paragraph' && node.data?.directiveLabel
    if (!listeners || editor.isReplaced(node) || isLabel) return []

    if (node.type === 'containerDirective') {
      checkBlock(page, node, blocks)
      if (suite.directives.get(selectorOf(node)) === 'title') titleToLabel(page, node)
    }

    const leaves: Array<() => void> = []
    for (const listener of listeners) {
      const leave = listener(node, place)
      if (leave) leaves.push(leave)
      if (place.node !== node) return [...dispatch(place, blocks), ...leaves]
    }
    return leaves
  }

  function visitFootnote({identifier}: FootnoteReference, depth: number): void {
    const definition = page.footnotes.get(identifier)
    if (!definition || called.has(definition)) return
    called.add(definition)
    // Queued, so that a long chain of notes calling notes needs no deep stack.
    if (waiting.push(definition) > 1) return
    for (const node of waiting) visit({node, parent: root, index: -1}, depth, 0)
    waiting.length = 0
  }

  visit(root, 0, 0)
  return {reservedIds, suspects}
}

/** Reads `:::theorem{title="A"}` as `:::theorem[A]`. */
function titleToLabel(page: Page, node: ContainerDirective): void {
  const {title, ...others} = node.attributes ?? {}
  const [first] = node.children
  if (!title || (first?.type === 'paragraph' && first.data?.directiveLabel)) return
  const children = page.parseInline(title, node)
  node.children.unshift({type: 'paragraph', data: {directiveLabel: true}, children})
  node.attributes = others
}

function checkBlock(page: Page, node: ContainerDirective, blocksAround: number): void {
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
