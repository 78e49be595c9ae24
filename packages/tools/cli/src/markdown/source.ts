// A page as it was typed. The plugins change the tree in place, so this is noted before they run.
import type {Nodes, Root, RootContent} from 'mdast'

type Position = NonNullable<Nodes['position']>

/** A node as the parser gave it. */
export interface Original {
  /** A shallow copy. */
  node: Nodes
  start: number
  end: number
  children: Original[]
  /** What starts each of its lines but the first: the marks of quotes, and the indent of items. */
  prefix: string
  /** The sibling after it. */
  next?: Original | undefined
}

export const childrenOf = (node: Nodes): RootContent[] => ('children' in node ? node.children : [])

/** What the plugins add to give a footnote an id. */
function isOnlyAnchor(node: Nodes): boolean {
  const isNew = node.type === 'numberingPhrase' || node.type === 'paragraph'
  return isNew && !node.position && node.children.every(isOnlyAnchor)
}

const fields = ['value', 'url', 'title', 'alt', 'lang', 'meta', 'depth'] as const

export class Source {
  /** The page's own line ending. */
  readonly eol: string
  /** All text nodes, in order. */
  readonly texts: Original[] = []
  /** The plugins' copies of a node share its position. */
  readonly #byPosition = new Map<Position | undefined, Original>()

  constructor(
    readonly text: string,
    tree: Root
  ) {
    this.eol = /\r\n?|\n/.exec(text)?.[0] ?? '\n'
    this.#note(tree, '')
  }

  originalOf(node: Nodes): Original | undefined {
    const original = this.#byPosition.get(node.position)
    return original?.node.type === node.type ? original : undefined
  }

  /** Whether a node's own fields are as they were typed. */
  hasSameFields(node: Nodes, {node: typed}: Original): boolean {
    return fields.every((field) => Reflect.get(node, field) === Reflect.get(typed, field))
  }

  /** Whether a node and all in it are as they were typed, but for ids. */
  isKept(node: Nodes): boolean {
    const original = this.originalOf(node)
    const children = childrenOf(node).filter((child) => !isOnlyAnchor(child))
    return (
      original?.children.length === children.length &&
      this.hasSameFields(node, original) &&
      children.every(
        (child, at) => this.originalOf(child) === original.children[at] && this.isKept(child)
      )
    )
  }

  /** What stands on a line before an offset. */
  lineBefore(offset: number): string {
    let start = offset
    while (start > 0 && !/[\r\n]/.test(this.text.charAt(start - 1))) start--
    return this.text.slice(start, offset)
  }

  #note(node: Nodes, prefix: string): Original {
    const {start, end} = node.position ?? {}
    const original: Original = {
      node: {...node},
      start: start?.offset ?? 0,
      end: end?.offset ?? 0,
      prefix,
      children: []
    }
    if (node.position) this.#byPosition.set(node.position, original)
    if (node.type === 'text') this.texts.push(original)
    const inner = this.#prefixIn(node, prefix)
    original.children = childrenOf(node).map((child) => this.#note(child, inner))
    for (const [at, child] of original.children.entries()) {
      child.next = original.children[at + 1]
      // The parser starts an underlined heading at any definitions straight above it.
      if (child.node.type === 'heading' && child.start < (original.children[at - 1]?.end ?? 0))
        child.start = child.children[0]?.start ?? child.start
      // A table's place takes in the caption under it.
      if (child.node.type === 'table' && child.next && child.next.start < child.end)
        child.end =
          child.start + this.text.slice(child.start, child.next.start).search(/[\r\n][\s>]*$/)
    }
    return original
  }

  #prefixIn(node: Nodes, outer: string): string {
    if (node.type === 'blockquote') return `${outer}> `
    if (node.type === 'footnoteDefinition') return `${outer}    `
    if (node.type !== 'listItem') return outer
    const start = node.position?.start.offset ?? 0
    const marker =
      /^[ \t]*[\d.)*+-]+(?: {1,4}(?=\S)|\t)?/.exec(this.text.slice(start, start + 20))?.[0] ?? '-'
    const line = this.lineBefore(start) + marker.replace(/\S$/, '$& ')
    return line.replace(/[^\s>]/g, ' ')
  }
}

/** Gives the lines of some text, but for the first, another prefix. */
export function withPrefix(text: string, from: string, to: string): string {
  if (from === to) return text
  // A line may have less than the whole prefix.
  const old = from.replace(/>|\s+/g, (part) =>
    part === '>' ? '(?: {0,3}>)?' : `(?:\\t| {0,${part.replaceAll('\t', '    ').length}})`
  )
  const lineStart = new RegExp(`(\\r\\n?|\\n)${old}(?=([\\r\\n])|)`, 'g')
  return text.replace(
    lineStart,
    (_all, eol: string, isBlank) => eol + (isBlank ? to.trimEnd() : to)
  )
}
