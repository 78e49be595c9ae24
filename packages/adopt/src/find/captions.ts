import {isBlank} from '@remark-numbering/core'
import type {Image, Nodes, Paragraph, Parents} from 'mdast'
import type {} from 'mdast-util-mdx'
import {visit} from 'unist-util-visit'
import {contains, type Span, spanOf} from '../edits.js'
import type {Caption, Document, Key} from '../types.js'
import {attach, type Loose, type Neighbour} from './attach.js'
import {type Emphases, readCaption} from './caption-text.js'

const pictureTag = /<(?:img|image|picture|svg|video|object)\b/i
const captionElement = /(<(figcaption|caption)(?:\s[^<>]*)?>)(.*?)<\/\2>/gis

/** Finds typed captions, each with the element that it belongs to or the reason why it has none. */
export function findCaptions(document: Document): Caption[] {
  const emphases = new Map<number, Span & {size: number}>()
  const markup: Span[] = []
  visit(document.tree, (node) => {
    const span = spanOf(node)
    if (node.type === 'emphasis' || node.type === 'strong')
      emphases.set(span.start, {...span, size: node.type === 'strong' ? 2 : 1})
    if (node.type === 'html' || node.type.startsWith('mdxJsx')) markup.push(span)
  })

  const inElements = elementCaptions(document, markup, emphases)
  const captions = [...inElements]
  const loose: Loose[] = []
  const search = (parent: Parents): void => {
    for (const [index, node] of parent.children.entries()) {
      const span = spanOf(node)
      const isTaken = inElements.some(({whole}) => whole.start < span.end && span.start < whole.end)
      const found = isTaken ? undefined : captionIn(document, node, emphases)
      const sides = [parent.children[index - 1], parent.children[index + 1]].map(
        (sibling) => sibling && neighbour(document, sibling)
      )
      // An entry in a list of figures reads like a caption.
      const isEntry = parent.type === 'listItem' && !found?.place && !sides.some(Boolean)
      if (found && !isEntry) {
        captions.push(found)
        if (!found.place) loose.push({caption: found, span, before: sides[0], after: sides[1]})
      } else if ('children' in node && !/^(?:paragraph|heading|table)$/.test(node.type))
        search(node)
    }
  }
  search(document.tree)
  attach(loose, captions)
  return captions.sort((a, b) => a.start - b.start)
}

/** Captions in `<figcaption>` and `<caption>`. */
function elementCaptions(document: Document, markup: Span[], emphases: Emphases): Caption[] {
  const {text} = document
  const isMarkup = (start: number): boolean =>
    markup.some((span) => contains(span, {start, end: start + 1}))
  const visible = text.replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length))
  const masked = maskCode(document, visible)
  return [...masked.matchAll(captionElement)].flatMap(
    ({index, 1: open = '', 2: name, 3: inner = ''}) => {
      const start = index + open.length
      const caption =
        isMarkup(index) && readCaption(document, {start, end: start + inner.length}, emphases, true)
      if (!caption) return []
      const owner = name?.toLowerCase() === 'caption' ? 'table' : 'figure'
      const tag = [
        ...masked.slice(0, index).matchAll(new RegExp(String.raw`<(/?)${owner}\b[^<>]*>`, 'gi'))
      ].at(-1)
      if (!tag || tag[1]) return {...caption, obstacle: `it is in no \`<${owner}>\``}
      return {
        ...caption,
        // The wrappers stay, and so do their anchors.
        ownId: /\sid=["']?([^"'\s>]+)/.exec(tag[0])?.[1],
        place: {type: 'element' as const, tag: {start: tag.index, end: tag.index + tag[0].length}}
      }
    }
  )
}

function maskCode({tree}: Document, text: string): string {
  let result = ''
  visit(tree, (node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode') return
    const {start, end} = spanOf(node)
    result += text.slice(result.length, start) + ' '.repeat(end - start)
  })
  return result + text.slice(result.length)
}

function captionIn(document: Document, node: Nodes, emphases: Emphases): Caption | undefined {
  const read = (span: Span): Caption | undefined => readCaption(document, span, emphases)
  const span = spanOf(node)
  /** A caption in one block with its element. */
  const joined = (caption: Caption | undefined, element: Span): Caption | undefined => {
    if (!caption) return undefined
    const isAbove = caption.start < element.start
    const removed = isAbove
      ? {start: caption.whole.start, end: element.start}
      : {start: element.end, end: caption.whole.end}
    return {...caption, place: {type: 'beside', node, element, removed, isAbove}}
  }

  if (node.type === 'blockquote') {
    const [only, other] = node.children
    return only?.type === 'paragraph' && !other && !only.children.some(isPicture)
      ? read(spanOf(only))
      : undefined
  }
  if (node.type === 'table') {
    // GFM takes a line straight under a table for a row.
    const [row, last] = node.children.slice(-2).map(spanOf)
    if (
      !row ||
      !last ||
      node.children.length < 3 ||
      document.text.slice(last.start, last.end).includes('|')
    )
      return undefined
    return joined(read(last), {start: span.start, end: row.end})
  }
  if (node.type === 'paragraph') {
    const pictures = node.children.filter(isPicture).map(spanOf)
    const [first, last] = [pictures[0], pictures.at(-1)]
    if (!first || !last) return read(span)
    const element = {start: first.start, end: last.end}
    const isSolid = node.children.every(
      (child) => !contains(element, spanOf(child)) || isPicture(child) || isBlank(child)
    )
    if (!isSolid) return undefined
    if (first.start === span.start && last.end < span.end)
      return (
        joined(
          read({start: last.end + Number(document.text[last.end] === '\\'), end: span.end}),
          element
        ) ?? titleCaption(document, node)
      )
    if (last.end === span.end && first.start > span.start)
      return joined(read({start: span.start, end: first.start}), element)
    return titleCaption(document, node)
  }
  if (node.type !== 'html' && node.type !== 'mdxJsxFlowElement') return undefined

  const html = document.text.slice(span.start, span.end)
  if (!pictureTag.test(html)) return read(span)
  // `<p align="center"><img><br><em>Figure 1: Map</em></p>`
  const [, head, inner] =
    /^(.*<img\b(?:"[^"]*"|[^">])*>(?:\s*<\/(?:a|picture)>)*)(.*)$/is.exec(html) ?? []
  if (!head || !inner) return undefined
  const start = span.start + head.length
  const ends = [inner.length, inner.search(/\s*<\/(?:p|div|center)>\s*$/i)]
  for (const length of /^\s*<(?:p|div|center)\b/i.test(head) ? ends.slice(1) : ends.slice(0, 1)) {
    const whole = {start, end: start + length}
    const caption = length > 0 ? read(whole) : undefined
    if (caption)
      return {
        ...caption,
        place: {type: 'beside', node, element: span, removed: whole, isAbove: false}
      }
  }
  return undefined
}

/** `![](map.png "Figure 3: Map")` */
function titleCaption(document: Document, paragraph: Paragraph): Caption | undefined {
  const image = loneImage(paragraph.children)
  if (!image?.title) return undefined
  const end = document.text.slice(0, spanOf(image).end - 1).trimEnd().length - 1
  const quote = document.text.charAt(end)
  const start = document.text.slice(0, end).lastIndexOf(` ${quote}`) + 2
  if (start <= spanOf(image).start) return undefined
  const caption = readCaption(document, {start, end}, new Map(), true)
  return caption && {...caption, place: {type: 'title', paragraph: spanOf(paragraph)}}
}

/** The one image that some content is, perhaps inside a link. */
export function loneImage(content: readonly Nodes[]): Image | undefined {
  const [only, other] = content.filter((child) => !isBlank(child))
  if (other) return undefined
  if (only?.type === 'link') return loneImage(only.children)
  return only?.type === 'image' ? only : undefined
}

function isPicture(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'linkReference')
    return node.children.length > 0 && node.children.every(isPicture)
  if (node.type === 'html') return /^<img\b/i.test(node.value)
  if (node.type === 'mdxJsxTextElement') return pictureTag.test(`<${node.name}`)
  return node.type === 'image' || node.type === 'imageReference'
}

/** A block that a caption beside it may belong to. */
function neighbour({text, counted}: Document, node: Nodes): Neighbour | undefined {
  const span = spanOf(node)
  if (
    counted.some((live) => live.id !== undefined && live.key !== 'headings' && contains(span, live))
  )
    return undefined
  const key = kindOf(node, text.slice(span.start, span.end))
  return key && {node, key}
}

export function kindOf(node: Nodes, source: string): Key | undefined {
  if (node.type === 'table') return 'tables'
  if (node.type === 'code') return node.lang === 'mermaid' ? 'figures' : 'code'
  if (node.type === 'paragraph') {
    const content = node.children.filter((child) => !isBlank(child) && child.type !== 'break')
    return content.every(isPicture) ? 'figures' : undefined
  }
  if (node.type !== 'html' && node.type !== 'mdxJsxFlowElement') return undefined
  // In Markdown, a blank line cuts an element into pieces, and a piece cannot be wrapped.
  const count = (pattern: RegExp): number => source.match(pattern)?.length ?? 0
  const isWhole = count(/<(?:center|div|p|table)\b/gi) === count(/<\/(?:center|div|p|table)>/gi)
  if (!isWhole || /^<!--|<\/?(?:figure|figcaption|caption)\b/.test(source)) return undefined
  if (/<table\b/i.test(source)) return 'tables'
  return pictureTag.test(source) ? 'figures' : undefined
}
