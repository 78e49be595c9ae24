import {isBlank} from '@remark-numbering/core'
import type {Heading, Nodes, Paragraph, Parents} from 'mdast'
import {visit} from 'unist-util-visit'
import {contains, matchAt, overlapping, type Span, sorted, spanOf} from '../../edits.js'
import type {Caption, Document} from '../../types.js'
import {unmarkBraces} from '../marks.js'
import {componentCaptions} from '../unconverted.js'
import {attach, type Loose} from './attach.js'
import {isOpen, isPicture, loneImage, neighbour, pictureTag} from './blocks.js'
import {elementCaptions, maskCode} from './html.js'
import {amongText, type Emphases, holdsMarkup, readCaption} from './text.js'

/** Finds typed captions, each with the element that it belongs to or the reason why it has none. */
export function findCaptions(document: Document): Caption[] {
  const emphases = new Map<number, Span & {size: number}>()
  /** The outermost HTML and JSX. */
  const markup: Array<Span & {isRaw: boolean}> = []
  visit(document.tree, (node) => {
    const span = spanOf(node)
    if (node.type === 'emphasis' || node.type === 'strong')
      emphases.set(span.start, {...span, size: node.type === 'strong' ? 2 : 1})
    const isRaw = node.type === 'html'
    if ((isRaw || node.type.startsWith('mdxJsx')) && span.start >= (markup.at(-1)?.end ?? 0))
      markup.push({...span, isRaw})
  })

  const masked = maskCode(document)
  const inElements = elementCaptions(document, masked, markup, emphases)
  const taken = inElements.map(({whole}) => whole)
  const captions = [...inElements, ...componentCaptions(document, masked)]
  const loose: Loose[] = []
  const search = (parent: Parents): void => {
    for (const [index, node] of parent.children.entries()) {
      const span = spanOf(node)
      const isTaken = overlapping(taken, span).length > 0
      const found = isTaken ? undefined : captionIn(document, node, emphases)
      const frame = found && frameAround(parent, index)
      const reach = frame ? 2 : 1
      const sides = [parent.children[index - reach], parent.children[index + reach]].map(
        (sibling) => found && sibling && neighbour(document, sibling)
      )
      // An entry in a list of figures reads like a caption.
      const isEntry = parent.type === 'listItem' && !found?.place && !sides.some(Boolean)
      if (found && !isEntry) {
        captions.push(found)
        if (!found.place)
          loose.push({caption: found, span: frame ?? span, before: sides[0], after: sides[1]})
      } else if (node.type === 'heading' || node.type === 'paragraph') {
        if (!isTaken && !found) captions.push(...misplacedIn(document, node, emphases))
      } else if ('children' in node && node.type !== 'table') search(node)
    }
  }
  search(document.tree)
  attach(loose, captions)
  for (const caption of captions) {
    const {place} = caption
    if (!place || place.type === 'element') continue
    if (holdsMarkup(document, caption))
      caption.obstacle ??= 'the HTML or code in this caption would show as text'
    caption.isRaw = overlapping(markup, caption).some(({isRaw}) => isRaw)
    if (place.type === 'beside' && place.node.type === 'paragraph')
      caption.unmark = unmarkBraces(document.text, place.node)
  }
  return sorted(captions)
}

/** Captions that cannot be converted. They must not pass for mentions of another element. */
function misplacedIn(document: Document, node: Heading | Paragraph, emphases: Emphases): Caption[] {
  const isHeading = node.type === 'heading'
  const {end} = spanOf(node.children.at(-1) ?? node)
  return node.children.flatMap((child, index) => {
    const {start} = spanOf(child)
    const opensLine = /[\r\n][ \t>]*$/.test(document.text.slice(Math.max(0, start - 40), start))
    const isCandidate = isHeading ? index === 0 : opensLine && emphases.has(start)
    const caption = isCandidate && readCaption(document, {start, end}, emphases)
    if (!caption) return []
    const runsOn = !isHeading || matchAt(/\s+\p{Ll}/uy, document.text, caption.end)
    if (runsOn && !caption.separator?.trim()) return []
    const obstacle = isHeading ? 'the caption is a heading; make it a paragraph' : amongText
    return {...caption, obstacle}
  })
}

/** A block with the tags that only centre it, which blank lines make its siblings. */
function frameAround({children}: Parents, index: number): Span | undefined {
  const [open, close] = [children[index - 1], children[index + 1]]
  if (open?.type !== 'html' || close?.type !== 'html') return undefined
  const name = /^<(center|div|p)(?![^<>]*\sid=)(?:\s[^<>]*)?>$/.exec(open.value.trim())?.[1]
  return name && close.value.trim() === `</${name}>`
    ? {start: spanOf(open).start, end: spanOf(close).end}
    : undefined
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
    /^(.*<img\b(?:"[^"]*"|[^">])*>(?:\s*<\/(?:a|picture|p|div|center)>)*)(.*)$/is.exec(html) ?? []
  if (!head || !inner) return undefined
  const start = span.start + head.length
  const ends = [inner.length, inner.search(/\s*<\/(?:p|div|center)>\s*$/i)]
  for (const length of isOpen(head) ? ends.slice(1) : ends.slice(0, 1)) {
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
  const from = spanOf(image).start
  const start = from + document.text.slice(from, end).lastIndexOf(` ${quote}`) + 2
  if (start <= from + 1) return undefined
  const caption = readCaption(document, {start, end}, new Map(), true)
  const unmark = unmarkBraces(document.text, paragraph)
  return caption && {...caption, unmark, place: {type: 'title', paragraph: spanOf(paragraph)}}
}
