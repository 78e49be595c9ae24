import {visit} from 'unist-util-visit'
import {contains, type Span, spanOf} from '../edits.js'
import type {Caption, Document} from '../types.js'
import {type Emphases, readCaption} from './caption-text.js'

const captionElement = /(<(figcaption|caption)(?:\s[^<>]*)?>)(.*?)<\/\2>/gis

/** Captions in `<figcaption>` and `<caption>`. */
export function elementCaptions(document: Document, markup: Span[], emphases: Emphases): Caption[] {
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
