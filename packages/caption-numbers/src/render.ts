import {caption, type NumberingBlock, type Page, phrase, propertiesOf} from '@remark-numbering/core'
import type {Nodes, Paragraph, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Found} from './figures.js'
import {imageIn} from './images/find.js'
import {layOut} from './parts.js'

export function render(page: Page, found: readonly Found[]): void {
  for (const {figure, figcaption, target, columns} of found) {
    const children = caption(target, visibleToCitations(saidOnce(figure, figcaption.children)))
    // A paragraph, because the hosts' search indexes skip nodes that they do not know.
    const line: Paragraph = {type: 'paragraph', children, data: figcaption.data}
    const at = figure.children.indexOf(figcaption)
    if (children.length > 0) figure.children[at] = line
    else figure.children.splice(at, 1)

    const table = figure.children.find(({type}) => type === 'table')
    if (table && children.length > 0) propertiesOf(table).ariaLabel ??= toText(children)
    if (columns) layOut(page, figure, columns)
    page.mark(target, figure)
  }
}

const words = new Set(['text', 'emphasis', 'strong', 'delete', 'inlineCode', 'numberingPhrase'])
const isWords = (node: Nodes): boolean =>
  words.has(node.type) && (!('children' in node) || node.children.every(isWords))

/** Where a caption is also its image's alt text, one of the two is hidden from screen readers. */
function saidOnce(figure: NumberingBlock, title: PhrasingContent[]): PhrasingContent[] {
  const holder = figure.children
    .flatMap((node): Nodes[] => (node.type === 'paragraph' ? node.children : [node]))
    .find(imageIn)
  const image = holder && imageIn(holder)
  if (!image?.alt || image.alt.trim() !== toText(title).trim()) return title
  if (title.every(isWords)) return [phrase('span', {ariaHidden: 'true'}, title)]
  // Links and formulas must stay within reach, and so must the name of a link around the image.
  if (holder === image) propertiesOf(image).ariaHidden = 'true'
  return title
}

/** `rehype-citation` looks only into some elements, and `figcaption` is none of them. */
function visibleToCitations(title: PhrasingContent[]): PhrasingContent[] {
  const mayCite = title.some((node) => node.type === 'text' && /(?:^|[\s[;-])@\S/.test(node.value))
  return mayCite ? [phrase('span', {}, title)] : title
}
