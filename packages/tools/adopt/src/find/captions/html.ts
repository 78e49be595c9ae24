import {visit} from 'unist-util-visit'
import {countBefore, overlapping, type Span, spanOf} from '../../edits.js'
import type {Caption, Document} from '../../types.js'
import {unmarkTag} from '../marks.js'
import {type Emphases, readCaption} from './text.js'

const captionElement = /(<(figcaption|caption)(?:\s[^<>]*)?>)(.*?)<\/\2>/gis

/** Captions in `<figcaption>` and `<caption>`. */
export function elementCaptions(
  document: Document,
  masked: string,
  markup: Span[],
  emphases: Emphases
): Caption[] {
  const isMarkup = (start: number): boolean =>
    overlapping(markup, {start, end: start + 1}).length > 0
  const tagsOf = (name: string): Span[] =>
    Array.from(masked.matchAll(new RegExp(String.raw`</?${name}\b[^<>]*>`, 'gi')), (tag) => ({
      start: tag.index,
      end: tag.index + tag[0].length
    }))
  const tags = {table: tagsOf('table'), figure: tagsOf('figure')}
  return [...masked.matchAll(captionElement)].flatMap(
    ({index, 1: open = '', 2: name, 3: inner = ''}) => {
      const start = index + open.length
      const caption =
        isMarkup(index) && readCaption(document, {start, end: start + inner.length}, emphases, true)
      if (!caption) return []
      const owner = name?.toLowerCase() === 'caption' ? 'table' : 'figure'
      const tag = tags[owner][countBefore(tags[owner], index) - 1]
      if (!tag || masked[tag.start + 1] === '/')
        return {...caption, obstacle: `it is in no \`<${owner}>\``}
      return {
        ...caption,
        // The wrappers stay, and so do their anchors.
        ownId: /\sid=["']?([^"'\s>]+)/.exec(masked.slice(tag.start, tag.end))?.[1],
        unmark: unmarkTag(masked, tag),
        place: {type: 'element' as const, tag}
      }
    }
  )
}

/** A document's text, with spaces in place of its code and comments. */
export function maskCode({tree, text: source}: Document): string {
  const text = source.replace(/<!--.*?-->/gs, (comment) => ' '.repeat(comment.length))
  let result = ''
  visit(tree, (node) => {
    if (node.type !== 'code' && node.type !== 'inlineCode') return
    const {start, end} = spanOf(node)
    result += text.slice(result.length, start) + ' '.repeat(end - start)
  })
  return result + text.slice(result.length)
}
