// Writes a tree of plain nodes. What the plugins have left alone is copied from the source.
import type {Code, Link, Nodes, RootContent} from 'mdast'
import {type Options, toMarkdown} from 'mdast-util-to-markdown'
import {childrenOf, type Original, type Source, withPrefix} from './source.js'
import {writeText} from './text.js'

const holdsBlocks =
  /^(?:root|blockquote|list|listItem|footnoteDefinition|containerDirective|defList\w*)$/
/** Nodes that the serializer must see itself, to write their parent. */
const structural = /^(?:listItem|tableRow|tableCell|defList\w+)$/

/** What would make a paragraph a list, a quote or a heading. */
const blockMark = /(?:(?<=^\d+)[.)]|^(?:[-+>]|#+))(?=\s|$)/

/** Takes the `!` off a decorative heading, and gives a bullet of its number's width to an item that needs one. */
function withPlainMarks(opening: string, node: Nodes, parent: Nodes): string {
  if (node.type === 'heading') return opening.replace('!', '')
  if (parent.type !== 'list' || parent.ordered) return opening
  return opening.replace(/\d+[.)]/, ({length}) => '-'.padEnd(length))
}

interface Written {
  type: 'written'
  value: string
}

export class Writer {
  readonly #options: Options

  /** `extensions` are the pipeline's, for the nodes of GFM and math. */
  constructor(
    readonly source: Source,
    extensions: Options[] | undefined
  ) {
    const handlers = {written: ({value}: Written) => value} as Options['handlers']
    // MkDocs needs four spaces before a nested list.
    this.#options = {extensions: extensions ?? [], handlers, bullet: '-', listItemIndent: 'tab'}
  }

  /** `prefix` starts each line but the first. */
  write(node: Nodes, prefix: string, parent = node): string {
    const {source} = this
    if (node.type === 'text') return writeText(source, node, parent, prefix)
    const original = source.originalOf(node)
    if (!original) return this.#anew(node, prefix)
    const typed = (start: number, end: number): string =>
      withPrefix(source.text.slice(start, end), original.prefix, prefix)
    if (source.isKept(node)) return typed(original.start, original.end)
    if (node.type === 'code') return this.#code(node, original, prefix)

    const [first, last] = [original.children[0], original.children.at(-1)]
    if (!first || !last || !source.hasSameFields(node, original)) return this.#anew(node, prefix)
    const opening = withPlainMarks(typed(original.start, first.start), node, parent)
    const inner =
      prefix === original.prefix
        ? first.prefix
        : prefix + first.prefix.slice(original.prefix.length)
    const content = this.#children(node, inner)
    // A table whose only row was its caption keeps the line under its head.
    const isHeadOnly = node.type === 'table' && node.children.length === 1 && first.next
    const rule = isHeadOnly
      ? typed(first.end, first.next?.start ?? 0).replace(/[\r\n][\s>]*$/, '')
      : ''
    return opening + content + rule + typed(last.end, original.end)
  }

  #children(parent: Nodes, prefix: string): string {
    const nodes = childrenOf(parent)
    const isFlow = holdsBlocks.test(parent.type)
    let result = ''
    for (const [at, node] of nodes.entries()) {
      const text = this.write(node, prefix, parent)
      const before = nodes[at - 1]
      if (before) result += this.#between(before, node, prefix, isFlow)
      // A link after an exclamation mark would be an image.
      if (node.type === 'link' && text.startsWith('[')) result = result.replace(/(?<!\\)!$/, '\\!')
      result += text
    }
    const [first] = nodes
    const startsAnew = parent.type === 'paragraph' && first && !this.source.originalOf(first)
    return startsAnew ? result.replace(blockMark, '\\$&') : result
  }

  /** Neighbours keep what was typed between them. Other blocks get a blank line. */
  #between(before: RootContent, after: RootContent, prefix: string, isFlow: boolean): string {
    const {source} = this
    const [left, right] = [source.originalOf(before), source.originalOf(after)]
    const typed =
      left?.next && withPrefix(source.text.slice(left.end, left.next.start), left.prefix, prefix)
    // A text brings along what follows it.
    if (!isFlow) return (before.type !== 'text' && typed) || ''
    if (typed !== undefined && left?.next === right) return typed
    const line = right ? source.lineBefore(right.start) : ''
    const indent = /^[ \t>]*$/.test(line)
      ? line.slice(right?.prefix.length).replaceAll('>', '')
      : ''
    const blankLine = source.eol + prefix.trimEnd() + source.eol + prefix
    // With our syntax gone from between them, the second block would go on with the first.
    const isIndented = indent !== '' || /[ \t]/.test(right ? source.text.charAt(right.start) : '')
    const wouldJoin =
      /^(?:list|footnoteDefinition|code)$/.test(before.type) &&
      (isIndented || (before.type === 'list' && after.type === 'list'))
    return (wouldJoin ? `${blankLine}<!-- -->` : '') + blankLine + indent
  }

  /** A fence keeps its marks, and the code its indent. */
  #code(node: Code, original: Original, prefix: string): string {
    const typed = withPrefix(
      this.source.text.slice(original.start, original.end),
      original.prefix,
      prefix
    )
    if (node.value !== (original.node as Code).value) return this.#anew(node, prefix)
    const info = [node.lang, node.meta].filter(Boolean).join(' ')
    return typed.replace(/^([`~]+).*/, (_all, fence: string) => fence + info)
  }

  #anew(node: Nodes, prefix: string): string {
    if (node.type === 'paragraph') return this.#children(node, prefix)
    if (node.type === 'link') return `[${this.#children(node, prefix)}](${this.#destination(node)})`
    const text = toMarkdown(this.#withWrittenChildren(node), this.#options).replace(/\n$/, '')
    return withPrefix(text.replace(/\r\n?|\n/g, this.source.eol), '', prefix)
  }

  #destination({url, title}: Link): string {
    const image = toMarkdown({
      type: 'image',
      url,
      title: title?.replace(/\s*[\r\n]\s*/g, ' '),
      alt: ''
    })
    // It may stand in a table's cell.
    return image.slice('![]('.length, -')\n'.length).replaceAll('|', '&#124;')
  }

  #withWrittenChildren(node: Nodes): Nodes {
    if (!('children' in node)) return node
    const written = (value: string): Written => ({
      type: 'written',
      value: value.replace(/\r\n?/g, '\n')
    })
    const children =
      holdsBlocks.test(node.type) || /^table(?:Row)?$/.test(node.type)
        ? node.children.map((child) =>
            structural.test(child.type)
              ? this.#withWrittenChildren(child)
              : written(this.write(child, '', node))
          )
        : [written(this.#children(node, ''))]
    return {...node, children} as Nodes
  }
}
