import {caption, type Phases, type Target, text} from '@remark-numbering/core'
import type {Html, Nodes} from 'mdast'
import type {Figures} from '../figures.js'
import {type HtmlFigure, scanHtml, type Tag} from './html-scan.js'
import {itemOf, marksOf} from './items.js'

/** Counts and labels the `<figure>` and `<table>` elements of raw HTML. */
export function htmlFigures(figures: Figures): Required<Pick<Phases, 'collect' | 'render'>> {
  const {page, openInHtml} = figures
  const targets = new Map<HtmlFigure, Target>()
  /** The tags of each node that open or close a figure, in order. */
  let tagsByNode: Map<Html, Array<{figure: HtmlFigure; tag: Tag}>> | undefined

  function scan(): NonNullable<typeof tagsByNode> {
    const result: typeof tagsByNode = new Map()
    for (const figure of scanHtml(page)) {
      for (const tag of figure.closing ? [figure.opening, figure.closing] : [figure.opening]) {
        const tags = result.get(tag.place.node) ?? []
        result.set(tag.place.node, tags)
        tags.push({figure, tag})
      }
    }
    for (const tags of result.values()) tags.sort((a, b) => a.tag.piece.start - b.tag.piece.start)
    return result
  }

  return {
    collect: {
      html(node, place) {
        if (page.likeLatex && /<(?:figure|table)\b/i.test(node.value)) tagsByNode ??= scan()
        for (const {figure, tag} of tagsByNode?.get(node) ?? []) {
          if (tag === figure.closing) {
            openInHtml.pop()
            continue
          }
          const target = page.add(itemOf(figure, figures.around(place)), node)
          targets.set(figure, target)
          if (figure.closing) openInHtml.push(target)
        }
      }
    },
    render() {
      const insertions: Array<{node: Html; at: number; end?: number; html: string}> = []
      for (const [{name, opening, caption: tag, title, texts}, target] of targets) {
        // The core has taken a typed number off the title.
        for (const {text, typed, node, start, end} of texts)
          if (text.value !== typed)
            insertions.push({node, at: start, end, html: escaped(text.value)})

        const {attributes, anchors} = marksOf(page, target)
        const html = attributesToHtml(
          attributes.filter(([key]) => !opening.piece.attributes.has(key))
        )
        insertions.push({node: opening.place.node, at: opening.piece.start + 1 + name.length, html})

        const {place, piece} = tag as Tag
        const head = caption(target, title.length > 0 ? [text('')] : [])
        const next = place.parent?.node.children[place.index + 1]
        const opensParagraph =
          next?.type === 'paragraph' && !place.node.value.slice(piece.end).trim()
        if (opensParagraph) next.children.unshift(...head)
        const inside = [
          ...(opening.piece.attributes.has('id') ? [] : anchors),
          ...(opensParagraph ? [] : head)
        ]
        insertions.push({node: place.node, at: piece.end, html: inside.map(toHtml).join('')})
      }
      for (const {node, at, end = at, html} of insertions.sort((a, b) => b.at - a.at))
        node.value = node.value.slice(0, at) + html + node.value.slice(end)
    }
  }
}

function escaped(value: string): string {
  return value.replace(/["&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

function attributesToHtml(attributes: ReadonlyArray<[string, unknown]>): string {
  return attributes
    .map(([name, value]) => ` ${name === 'className' ? 'class' : name}="${escaped(String(value))}"`)
    .join('')
}

/** A label is only text and spans. */
function toHtml(node: Nodes): string {
  const inside =
    'children' in node
      ? node.children.map(toHtml).join('')
      : escaped('value' in node ? node.value : '')
  const {hName, hProperties = {}} = node.data ?? {}
  return hName
    ? `<${hName}${attributesToHtml(Object.entries(hProperties))}>${inside}</${hName}>`
    : inside
}
