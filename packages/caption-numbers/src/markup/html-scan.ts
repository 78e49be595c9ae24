import {type HtmlPiece, isBlank, type Page, type Place, text} from '@remark-numbering/core'
import type {Html, Nodes, PhrasingContent, Text} from 'mdast'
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
  /** The texts of its title that are raw HTML, with where they stand and what they said. */
  texts: Array<{text: Text; typed: string; node: Html; start: number; end: number}>
}

/** The figures and tables of a page's raw HTML that have a caption, in order. */
export function scanHtml(page: Page): HtmlFigure[] {
  const all: HtmlFigure[] = []
  const open: HtmlFigure[] = []
  let captioned: HtmlFigure | undefined

  for (const place of page.select('html') as Array<Place<Html>>) {
    const isBesideCaption = (): boolean =>
      captioned?.caption?.place.parent?.node === place.parent?.node
    const pieces = page.parseHtml(place.node.value)
    for (const [index, piece] of pieces.entries()) {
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
          texts: [],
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
      else if (!name && captioned && isBesideCaption()) {
        const words = text(piece.text.replace(/\s+/g, ' '))
        // A piece that is a character reference knows only its end.
        const start = piece.start < piece.end ? piece.start : (pieces[index - 1]?.end ?? 0)
        captioned.title.push(words)
        captioned.texts.push({text: words, typed: '', node: place.node, start, end: piece.end})
      }
    }

    for (const node of open.length > 0 ? markdownAfter(place) : []) {
      if (!captioned) for (const type of typesIn(node)) open.at(-1)?.holds.add(type)
      else if (isBesideCaption())
        captioned.title.push(...(node.type === 'paragraph' ? node.children : phrasing(place, node)))
    }
  }
  for (const figure of all) {
    figure.title = trimmed(figure.title)
    for (const one of figure.texts) one.typed = one.text.value
  }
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

/** With no space at the ends. */
function trimmed(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  const hasWords = (node: Nodes): boolean => !isBlank(node)
  const result = nodes.slice(
    Math.max(0, nodes.findIndex(hasWords)),
    nodes.findLastIndex(hasWords) + 1
  )
  const [first, last] = [result[0], result.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return result
}
