import {
  block,
  type NumberingBlock,
  type Page,
  type Place,
  partsOf,
  propertiesOf,
  type Target
} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {readBraces} from './attributes.js'
import {type Draft, type Figures, imageKeys} from './figures.js'
import {imageFigure} from './images/figure.js'
import {dropTitle, imagesOf, isFigure, type LoneImage, straightenTitles} from './images/find.js'
import {rewrapped} from './images/lines.js'
import {resize} from './images/sizes.js'
import {isCaptionOfTable} from './syntax/table-captions.js'

/** Collects `:::figure`. */
export function figureBlock(figures: Figures, place: Place<Directives>): void {
  const {page} = figures
  const {node} = place
  const {title, body: typed} = partsOf(node)
  const body = rewrapped(typed)
  for (const child of body) if (child.type === 'paragraph') straightenTitles(page, child)

  const whole = figures.around(place)
  const attributes = page.readAttributes(node, imageKeys, node)
  const key = page.likeLatex ? keyByContent(page, body) : 'figures'
  const aliases = node.data?.numberingAliases
  const draft: Draft = {key, title, attributes, content: body, whole, aliases}
  const images = body.map((child) =>
    child.type === 'paragraph' ? imagesOf(page, child.children) : []
  )
  const labelled = images.flat().filter(isFigure)
  const [only] = labelled
  const holder = body[images.findIndex((found) => found.includes(only as LoneImage))]
  if (only && labelled.length === 1 && holder?.type === 'paragraph') {
    page.takeId(holder, () => true)
    takeOver(page, draft, only)
  }

  const {figure, target} = figures.make(draft, node)
  const [image, second] = images.flat()
  const {width, height} = draft.attributes.values
  if (image && !second) resize(page, image.image, {width, height}, figure)
  else if ((width ?? height) !== undefined) {
    const reason = 'Unexpected size on a figure that does not hold one image; put it on each image'
    page.hint('ignored-attribute', reason, node)
  }
  if (!whole && labelled.length > 1)
    figure.children = withSubfigures(figures, figure.children, target)
  // An image that came without a paragraph goes on without one.
  const given = new Set(typed)
  figure.children = figure.children.flatMap((child) =>
    child.type === 'paragraph' && !given.has(child) ? child.children : child
  )
  if (draft.title.length > 0 || body.filter(isListingOrTable).length > 1)
    figures.withParts.add(target)
  figures.wrappers.set(figure, target)
  page.replace(place, figure)
}

function isListingOrTable({type}: Nodes): boolean {
  return type === 'table' || type === 'code'
}

function keyByContent(page: Page, body: readonly RootContent[]): string {
  const content = body.filter(
    (node, index) => !isCaptionOfTable(page, node, body[index - 1], body[index + 1])
  )
  if (content.length === 0) return 'figures'
  if (content.every(({type}) => type === 'table')) return 'tables'
  return content.every((node) => node.type === 'code' && node.lang !== 'mermaid')
    ? 'code'
    : 'figures'
}

/** A `:::figure` around one image takes over its braces, and its title if it has no caption itself. */
function takeOver(page: Page, draft: Draft, {node, image, caption, mark}: LoneImage): void {
  const own = draft.attributes
  const taken = readBraces(page, 'image', mark, imageKeys, node)
  const [id, ...aliases] = new Set([own.id, taken.id].filter((name) => name !== undefined))
  draft.aliases = aliases
  draft.attributes = {
    ...own,
    id,
    counted: own.counted && taken.counted,
    listed: own.listed && taken.listed,
    short: own.short ?? taken.short,
    number: own.number ?? taken.number,
    values: {...taken.values, ...own.values}
  }
  if (taken.classes) propertiesOf(image).className = taken.classes
  if (draft.title.length > 0 || !caption) return
  dropTitle(image)
  draft.title = page.parseInline(caption, node)
}

/** Turns runs of image paragraphs into rows of subfigures. */
function withSubfigures(figures: Figures, body: RootContent[], whole: Target): RootContent[] {
  const result: RootContent[] = []
  let row: NumberingBlock | undefined
  for (const node of body) {
    const parts = node.type === 'paragraph' ? imagesOf(figures.page, node.children) : []
    if (!parts.some(isFigure)) {
      result.push(node)
      continue
    }
    if (!row || result.at(-1) !== row) {
      row = block('div', {className: ['numbering-subfigures']}, [])
      result.push(row)
    }
    for (const part of parts)
      row.children.push(isFigure(part) ? imageFigure(figures, part, whole) : part.node)
  }
  return result
}
