import {type Page, type Place, partsOf, propertiesOf} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {readBraces} from './attributes.js'
import {blockKeys, type Draft, type Figures, imageKeys} from './figures.js'
import {dropTitle, imagesOf, isFigure, type LoneImage, straightenTitles} from './images/find.js'
import {rewrapped} from './images/lines.js'
import {resize} from './images/sizes.js'
import {readColumns, titledComponents, withSubfigures} from './parts.js'
import {isCaptionOfTable} from './syntax/table-captions.js'

/** Collects `:::figure`. */
export function figureBlock(figures: Figures, place: Place<Directives>): void {
  const {page} = figures
  const {node} = place
  const {title, body: typed} = partsOf(node)
  const body = rewrapped(typed)
  for (const child of body) if (child.type === 'paragraph') straightenTitles(page, child)

  const whole = figures.around(place)
  const attributes = page.readAttributes(node, blockKeys, node)
  const key = page.likeLatex ? keyByContent(page, body) : 'figures'
  const aliases = node.data?.numberingAliases
  const draft: Draft = {key, title, attributes, content: body, whole, aliases}
  const images = body.map((child) =>
    child.type === 'paragraph' ? imagesOf(page, child.children) : []
  )
  const labelled = images.flat().filter(isFigure)
  const parts = labelled.length + body.flatMap(titledComponents).length
  const [only] = labelled
  const holder = body[images.findIndex((found) => found.includes(only as LoneImage))]
  if (only && parts === 1 && holder?.type === 'paragraph') {
    page.takeId(holder, () => true)
    takeOver(page, draft, only)
  }

  const found = figures.make(draft, node)
  const {figure, target} = found
  found.columns = readColumns(page, attributes.values.columns, node)
  const [image, second] = images.flat()
  const {width, height} = draft.attributes.values
  if (image && !second) resize(page, image.image, {width, height}, figure)
  else if ((width ?? height) !== undefined) {
    const reason = 'Unexpected size on a figure that does not hold one image; put it on each image'
    page.hint('ignored-attribute', reason, node)
  }
  if (!whole && parts > 1) figure.children = withSubfigures(figures, figure.children, target)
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
  return content.every(isCode) ? 'code' : 'figures'
}

/** A fence, or tabs of nothing but fences, as a component or a directive. */
function isCode(node: Nodes): boolean {
  if (node.type === 'code') return node.lang !== 'mermaid'
  if (!('name' in node && 'children' in node) || !/tab(?!le)|code-?group/i.test(node.name ?? ''))
    return false
  const content = node.type === 'containerDirective' ? partsOf(node).body : node.children
  return content.length > 0 && content.every(isCode)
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
