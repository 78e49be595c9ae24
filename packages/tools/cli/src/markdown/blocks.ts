// Turns what the plugins render, which is HTML in all but name, into plain Markdown nodes.
import {anchorOf} from '@remark-numbering/core/internal'
import type {Code, Html, List, Nodes, Parents, PhrasingContent, RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {childrenOf} from './source.js'

const html = (value: string): Html => ({type: 'html', value})
const paragraph = (children: PhrasingContent[]): RootContent => ({type: 'paragraph', children})

function hasClass({data}: Nodes, name: string): boolean {
  return [data?.hProperties?.className].flat().includes(name)
}

/** The node's anchor, if it has an id. */
function anchorsOf(node: Nodes): Html[] {
  const anchor = anchorOf(node)
  return anchor ? [html(anchor)] : []
}

const holdsBlocks =
  /^(?:root|blockquote|listItem|footnoteDefinition|containerDirective|numberingBlock)$/
const isBlock =
  /^(?:paragraph|heading|thematicBreak|blockquote|list|html|code|math|table|definition|footnoteDefinition|yaml|toml|containerDirective|leafDirective)$/

/** Changes a tree in place. Afterwards it has no ids, and none of the suite's own nodes. */
export function toPlainNodes(node: Nodes): void {
  if (!('children' in node)) return
  if (node.type === 'list') dropSecondNumbers(node)
  if (hasClass(node, 'numbering-equation')) tagFormula(node)
  for (const child of node.children) toPlainNodes(child)
  const children = childrenOf(node)
  const plain = holdsBlocks.test(node.type)
    ? withAnchorsJoined(children.flatMap(asBlocks))
    : children.flatMap(asInline)
  if (node.type === 'heading' && plain.length > 0) plain.unshift(...anchorsOf(node))
  node.children = (
    node.type === 'listItem' ? withAnchors(anchorsOf(node), plain) : plain
  ) as Parents['children']
}

/** The tags that Markdown has no spelling for, and that all hosts allow. */
const keptTags = /^(?:su[bp]|kbd|code|[biu]|em|strong|mark|small)$/

function asInline(node: RootContent): RootContent[] {
  if (node.type === 'numberingLiteral') return [{type: 'text', value: node.value}]
  if (node.type === 'text' && node.data?.hName)
    return [...anchorsOf(node), {type: 'text', value: node.value}]
  if (node.type === 'image' || node.type === 'link') return [...anchorsOf(node), node]
  if (node.type !== 'numberingPhrase') return [node]
  const tag = node.data?.hName ?? ''
  const {children} = node
  if (tag === 'br') return [html('<br>')]
  if (keptTags.test(tag))
    return [...anchorsOf(node), html(`<${tag}>`), ...children, html(`</${tag}>`)]
  const isBold =
    children.length > 0 && (hasClass(node, 'numbering-label') || hasClass(node, 'numbering-title'))
  if (!isBold) return [...anchorsOf(node), ...children]
  // A box's title may start with a label.
  const words = children.flatMap((child) => (child.type === 'strong' ? child.children : child))
  return [...anchorsOf(node), {type: 'strong', children: words}]
}

function asBlocks(node: RootContent): RootContent[] {
  if (node.type === 'code') numberLines(node)
  if (node.type !== 'numberingBlock') {
    if (isBlock.test(node.type) || node.type.startsWith('defList')) return [node]
    const content = asInline(node) as PhrasingContent[]
    return content.length > 0 ? [paragraph(content)] : []
  }
  const {children, position} = node
  const tag = node.data?.hName
  const [first, ...rest] = children
  if (tag === 'details' && first?.type === 'paragraph')
    // MkDocs reads the Markdown within a tag only with this attribute.
    return [
      html('<details markdown="1">'),
      html('<summary markdown="1">'),
      first,
      html('</summary>'),
      ...rest,
      html('</details>')
    ]
  const blocks = withAnchors(anchorsOf(node), children)
  return tag === 'aside' ? [{type: 'blockquote', children: blocks as never, position}] : blocks
}

/** Anchors start the first paragraph, or stand above any other block. */
function withAnchors(anchors: Html[], blocks: RootContent[]): RootContent[] {
  if (anchors.length === 0) return blocks
  const [first, ...rest] = blocks
  return first?.type === 'paragraph'
    ? [{...first, children: [...anchors, ...first.children]}, ...rest]
    : [paragraph(anchors), ...blocks]
}

const holdsOnlyAnchors = (
  node: RootContent | undefined
): node is RootContent & {type: 'paragraph'} =>
  node?.type === 'paragraph' && !node.position && node.children.every(({type}) => type === 'html')

/** Each paragraph takes up room, though it shows nothing. */
function withAnchorsJoined(blocks: RootContent[]): RootContent[] {
  const joined: RootContent[] = []
  for (const block of blocks) {
    const last = joined.at(-1)
    if (holdsOnlyAnchors(last) && holdsOnlyAnchors(block)) last.children.push(...block.children)
    else joined.push(block)
  }
  return joined
}

/** Signs that look alike, for those that a backslash does not escape in TeX. */
const texSigns: Record<string, string> = {'\\': '∖', '~': '∼', '^': 'ˆ'}

/** The number beside a formula becomes its `\tag`. */
function tagFormula(equation: Parents): void {
  const children = childrenOf(equation)
  const at = children.findIndex((child) => hasClass(child, 'numbering-number'))
  const math = children.find((child) => child.type === 'math')
  if (!math) return
  // A `\label` may have had a line to itself, and a blank line ends a formula for most hosts.
  math.value = math.value.replace(/[ \t]+$/gm, '').replace(/(\r?\n){2,}/g, '$1')
  if (at < 0) return
  const number = toText(children.splice(at, 1)).replace(
    /[#$%&_{}]|[\\~^]/g,
    (sign) => texSigns[sign] ?? `\\${sign}`
  )
  const inner = /^\((.*)\)$/.exec(number)?.[1]
  const tag = inner === undefined ? `\\tag*{${number}}` : `\\tag{${inner}}`
  // On a line of its own, as the last one may end in a comment.
  math.value = math.value.replace(
    /\s*(\\end\{equation\*?\}\s*)?$/,
    (_all, end) => `\n${tag}${end ? `\n${end}` : ''}`
  )
}

/** No host numbers lines in a way that all the others know, so the numbers become text. */
function numberLines(node: Code): void {
  const numbers = node.data?.hProperties?.dataNumberingLines?.toString().split('\n')
  if (!numbers) return
  const width = numbers.at(-1)?.length ?? 1
  const lines = node.value
    .split('\n')
    .map((line, at) => `${numbers[at]?.padStart(width)}${line && `  ${line}`}`)
  node.value = lines.join('\n')
  node.meta =
    node.meta?.replace(/\s*\b(?:showLineNumbers|lineNumbers|startLineNumber)\b\S*/g, '').trim() ||
    null
}

/** A host numbers an ordered list itself. If it would show our markers they go, and else it gets bullets. */
function dropSecondNumbers(list: List): void {
  const starts = list.children.map(({children: [first]}) =>
    first?.type === 'paragraph' ? first.children : []
  )
  if (!list.ordered || !starts.some(([lead]) => lead && hasClass(lead, 'numbering-number'))) return
  const isAlike = starts.every(([lead], at) => toText(lead) === `${(list.start ?? 1) + at}.`)
  if (isAlike) for (const start of starts) start.splice(0, toText(start[1]) === ' ' ? 2 : 1)
  else list.ordered = false
}
