import type {Nodes} from 'mdast'
import {type Span, spanOf} from '../edits.js'
import type {Document, Mention} from '../types.js'

/** Text that a reader sees, and what is known of its surroundings. */
export interface Prose extends Span, Pick<Mention, 'obstacle' | 'url'> {}

const verbatim = /^(?:code|kbd|pre|samp|script|style|tt)$/i
const inHtml = 'a reference cannot stand in raw HTML'
const inAlt = 'a reference cannot stand in alt text'

export function proseOf({tree, text}: Document): Prose[] {
  const found: Prose[] = []
  const definitions = new Map(
    tree.children.flatMap((node) =>
      node.type === 'definition' ? [[node.identifier, node.url]] : []
    )
  )
  const walk = (node: Nodes, outer: Omit<Prose, keyof Span>): void => {
    const span = spanOf(node)
    if (node.type === 'text') found.push({...span, ...outer})
    if (node.type === 'image' || node.type === 'imageReference') {
      const length = text.slice(span.start, span.end).indexOf(']')
      found.push({start: span.start, end: span.start + length, obstacle: inAlt})
    }
    if (node.type === 'html') {
      const tags =
        /<!--.*?(?:-->|$)|<(code|pre|script|style)\b.*?<\/\1>|<(?:"[^"]*"|[^">])*>|([^<]+)/gis
      for (const {2: words, index} of text.slice(span.start, span.end).matchAll(tags)) {
        const start = span.start + index
        if (words) found.push({start, end: start + words.length, obstacle: inHtml})
      }
    }
    if (!('children' in node) || /^(?:text|leaf)Directive$/.test(node.type)) return
    if ('name' in node && verbatim.test(node.name ?? '')) return

    const context = {...outer}
    if (node.type === 'heading')
      context.obstacle = 'a reference in a heading would change its anchor'
    if (node.type === 'link') {
      if (text[span.start] !== '[') return
      context.url = node.url
    }
    if (node.type === 'linkReference') {
      context.url = definitions.get(node.identifier) ?? ''
      if (node.referenceType !== 'full') context.obstacle = 'it is the label of a link'
    }
    if ('name' in node && /^(?:a|Link)$/.test(node.name ?? ''))
      context.url = addressIn(text.slice(span.start, span.end))

    // Inline HTML is a row of tags, with the text between them as their siblings.
    let inner: typeof context | undefined = context
    for (const child of node.children) {
      const [tag, closes, name = ''] =
        (child.type === 'html' && /^<(\/?)(\w+)[^<>]*>$/.exec(child.value)) || []
      if (tag && verbatim.test(name)) inner = closes ? context : undefined
      else if (tag && name === 'a' && inner)
        inner = closes || !tag.includes('href') ? context : {...context, url: addressIn(tag)}
      else if (inner) walk(child, inner)
    }
  }
  walk(tree, {})
  return found
}

function addressIn(tag: string): string {
  return /^<[^<>]*?\s(?:href|to)=["']([^"']*)/.exec(tag)?.[1] ?? ''
}
