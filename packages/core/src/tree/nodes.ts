/// <reference types="mdast-util-to-hast" preserve="true" />
import type {Properties} from 'hast'
import type {Literal, Nodes, Parent, Parents, PhrasingContent, RootContent, Text} from 'mdast'
import type {Directives} from 'mdast-util-directive'

/** An element that holds blocks, such as a `<figure>`. */
export interface NumberingBlock extends Parent {
  type: 'numberingBlock'
  children: RootContent[]
}

/** An element that holds inline content, such as a `<figcaption>` or a label. */
export interface NumberingPhrase extends Parent {
  type: 'numberingPhrase'
  children: PhrasingContent[]
}

/** Text that is data, such as a key or a format, kept from Markdown and from smart punctuation. */
export interface NumberingLiteral extends Literal {
  type: 'numberingLiteral'
}

/** `{#id}` and its variants. `value` is the text it becomes if nothing takes it. */
export interface NumberingId extends Literal {
  type: 'numberingId'
  source: string
}

declare module 'mdast' {
  interface Data {
    /** A directive whose name the site has taken for its own. */
    numberingSkips?: boolean
    /** The fields that a copy of the node has in place of its own. */
    numberingCopy?: object
  }
  interface BlockContentMap {
    numberingBlock: NumberingBlock
  }
  interface PhrasingContentMap {
    numberingPhrase: NumberingPhrase
    numberingLiteral: NumberingLiteral
    numberingId: NumberingId
  }
  interface RootContentMap {
    numberingBlock: NumberingBlock
    numberingPhrase: NumberingPhrase
    numberingLiteral: NumberingLiteral
    numberingId: NumberingId
  }
}

export function text(value: string): Text {
  return {type: 'text', value}
}

/** A `<span>` of plain text. It is a `text` node so that hosts escape it in their contents. */
export function span(value: string, hProperties: Properties): Text {
  return {type: 'text', value, data: {hName: 'span', hProperties}}
}

export function block(
  hName: string,
  hProperties: Properties,
  children: RootContent[]
): NumberingBlock {
  return {type: 'numberingBlock', children, data: {hName, hProperties}}
}

export function phrase(
  hName: string,
  hProperties: Properties,
  children: PhrasingContent[]
): NumberingPhrase {
  return {type: 'numberingPhrase', children, data: {hName, hProperties}}
}

/** The node's HTML properties, created if need be. */
export function propertiesOf(node: Nodes): Properties {
  node.data ??= {}
  node.data.hProperties ??= {}
  return node.data.hProperties
}

export function isDirective(node: Nodes): node is Directives {
  return (
    node.type === 'containerDirective' ||
    node.type === 'leafDirective' ||
    node.type === 'textDirective'
  )
}

/** What plugins find a node by: `:::name`, `::name` or `:name` for a directive, else its type. */
export function selectorOf(node: Nodes): string {
  const {type} = node
  if (node.data?.numberingSkips) return type
  if (type === 'containerDirective') return `:::${node.name}`
  if (type === 'leafDirective') return `::${node.name}`
  return type === 'textDirective' ? `:${node.name}` : type
}

/** Whether a node is text that holds only white space. */
export function isBlank(node: Nodes | undefined): boolean {
  return node?.type === 'text' && node.value.trim() === ''
}

export function isLink(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'linkReference') return true
  return (
    node.type.startsWith('mdxJsx') && 'name' in node && (node.name === 'a' || node.name === 'Link')
  )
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

/** Nodes have many shapes, which makes an `in` test several times slower than this. */
export function isParent(node: Nodes): node is Parents {
  return (node as Partial<Parents>).children !== undefined
}
