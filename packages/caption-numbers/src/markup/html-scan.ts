import {type HtmlPiece, htmlPieces, type Page, type Place, text} from '@remark-numbering/core'
import type {Html, Nodes, PhrasingContent} from 'mdast'
import {captionNames, type Markup} from './items.js'

export interface Tag {
  place: Place<Html>
  piece: HtmlPiece
}

/** A `<figure>` or `<table>`. Markdown may cut it into several `html` nodes. */
export interface HtmlFigure extends Markup {
  holds: Set<string>
  opening: Tag
  caption?: Tag
  closing?: Tag
}

/** The figures and tables of a page's raw HTML that have a caption, in order. */
export function scanHtml(page: Page): HtmlFigure[] {
  const all: HtmlFigure[] = []
  const open: HtmlFigure[] = []
  let captioned: HtmlFigure | undefined

  for (const place of page.select('html') as Array<Place<Html>>) {
    const isBesideCaption = (): boolean =>
      captioned?.caption?.place.parent?.node === place.parent?.node
    for (const piece of htmlPieces(place.node.value)) {
      const {name, attributes} = piece
      const inner = open.at(-1)
      if (!captioned && name) inner?.holds.add(name)
      if (captionNames.has(name)) {
        const [id, classes = ''] = [attributes.get('id'), attributes.get('class')]
        const figure = {
          name,
          id,
          classes,
          title: [],
          holds: new Set<string>(),
          opening: {place, piece}
        }
        all.push(figure)
        open.push(figure)
      } else if (inner && name === `/${inner.name}`) {
        inner.closing = {place, piece}
        if (inner.name === 'figure') for (const held of inner.holds) open.at(-2)?.holds.add(held)
        open.pop()
        captioned = undefined
      } else if (inner && name === captionNames.get(inner.name) && !inner.caption) {
        inner.caption = {place, piece}
        captioned = inner
      } else if (captioned && name === `/${captionNames.get(captioned.name)}`) captioned = undefined
      else if (!name && isBesideCaption())
        captioned?.title.push(text(piece.text.replace(/\s+/g, ' ')))
    }

    for (const node of open.length > 0 ? markdownAfter(place) : []) {
      if (!captioned) for (const type of typesIn(node)) open.at(-1)?.holds.add(type)
      else if (isBesideCaption())
        captioned.title.push(...(node.type === 'paragraph' ? node.children : phrasing(place, node)))
    }
  }
  for (const figure of all) figure.title = trimmed(figure.title)
  return all.filter(({caption}) => caption)
}

function markdownAfter({parent, index}: Place): Nodes[] {
  const result: Nodes[] = []
  const siblings = parent?.node.children ?? []
  for (let at = index + 1; at < siblings.length && siblings[at]?.type !== 'html'; at++)
    result.push(siblings[at] as Nodes)
  return result
}

function phrasing({parent}: Place, node: Nodes): PhrasingContent[] {
  return parent?.node.type === 'paragraph' ? [node as PhrasingContent] : []
}

function typesIn(node: Nodes): string[] {
  if (node.type === 'code') return [node.lang === 'mermaid' ? 'svg' : 'pre']
  return node.type === 'paragraph' ? node.children.map(({type}) => type) : [node.type]
}

/** With neighbouring texts joined, and no space at the ends. */
function trimmed(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const result: PhrasingContent[] = []
  for (const node of nodes) {
    const last = result.at(-1)
    if (last?.type === 'text' && node.type === 'text') last.value += node.value
    else result.push(node.type === 'text' ? text(node.value) : node)
  }
  const [first, last] = [result[0], result.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return result.filter((node) => node.type !== 'text' || node.value)
}
