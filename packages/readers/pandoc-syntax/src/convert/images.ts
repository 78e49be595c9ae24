import {isBlank, type Page} from '@remark-numbering/core'
import type {Image, ImageReference, Nodes, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {type Attributes, noAttributes, takeValue} from '../read/attributes.js'
import {figureKeyOf} from '../read/ids.js'
import {attributesOf, figure, labelPattern} from './directives.js'
import type {Scope} from './scope.js'

type AnyImage = Image | ImageReference

interface Found {
  /** The image, or the link around it. */
  node: PhrasingContent
  image: AnyImage
  attributes: Attributes | undefined
}

const notePattern = /\^\[[^[\]]*\]/g

export const isImage = (node: Nodes | undefined): node is AnyImage =>
  node?.type === 'image' || node?.type === 'imageReference'

/** The images of a paragraph that holds only images and their attributes. */
export function imagesIn({children}: {children: PhrasingContent[]}): Found[] | undefined {
  const images: Found[] = []
  for (const node of children) {
    if (isBlank(node) || node.type === 'break') continue
    const last = images.at(-1)
    const attributes = attributesOf(node)
    const [linked, ...others] = (node.type === 'link' && imagesIn(node)) || []
    if (isImage(node)) images.push({node, image: node, attributes: undefined})
    else if (linked && others.length === 0) images.push({...linked, node})
    else if (attributes && last && !last.attributes) last.attributes = attributes
    else return undefined
  }
  return images.length > 0 ? images : undefined
}

const spacedPath = /^(!\[.*\]\()([^()<>"\n]+)(\)(?:\{.*\})?)$/

/** Pandoc takes a path with spaces. This gives a lone image with one as CommonMark wants it. */
export function withSpacedPath(source: string, {children}: Paragraph): string | undefined {
  const [first] = children
  if (first?.type !== 'text' || !first.value.startsWith('![')) return undefined
  const [, start, path = '', end] = spacedPath.exec(source) ?? []
  return path.includes(' ') ? `${start}<${path.trim()}>${end}` : undefined
}

/** Makes figures of a paragraph's images. Nothing, if Pandoc would not. */
export function convertImages(
  page: Page,
  paragraph: Paragraph,
  scope: Scope
): RootContent[] | undefined {
  const images = imagesIn(paragraph)?.map(withCaption)
  if (!images || isOwnSyntax(paragraph)) return undefined
  // pandoc-crossref gives a letter to each captioned image in a figure, labelled or not.
  if (scope.figure === 'crossref')
    for (const {attributes, caption} of images) if (caption) attributes.id ??= '_'
  const [first] = images
  const isImplicit = images.length === 1 && first?.caption && first.node === first.image
  if (!images.some(({attributes}) => attributes.id) && !isImplicit) return undefined

  return images.map(({node, image, attributes, caption}) => {
    if (node.type === 'link') node.children = [image]
    image.alt &&= image.alt.replace(labelPattern, '').replace(notePattern, '').trim()
    if (!attributes.id && !caption) {
      applyToImage(image, attributes)
      return {type: 'paragraph', children: [node]}
    }
    takeAlt(image, attributes)
    const at = images.length === 1 ? paragraph : node
    return figure(
      figureKeyOf(attributes.id) ?? 'figures',
      attributes,
      page.parseInline(caption, node),
      [node],
      at
    )
  })
}

function withCaption(found: Found): Found & {attributes: Attributes; caption: string} {
  const {image, attributes = noAttributes()} = found
  const alt = image.data?.pandocAlt ?? image.alt ?? ''
  const [label = '', tex, bookdown] = (!attributes.id && labelPattern.exec(alt)) || []
  attributes.id ??= tex ?? bookdown
  return {...found, attributes, caption: alt.replace(label, '').trim()}
}

/** A title is the caption where there is no alt text, or a space before the braces. */
function isOwnSyntax({children: [image, gap, braces]}: Paragraph): boolean {
  if (image?.type !== 'image' || !image.title) return false
  return !image.alt || (isBlank(gap) && attributesOf(braces) !== undefined)
}

function takeAlt(image: AnyImage, attributes: Attributes): void {
  image.alt = takeValue(attributes, 'fig-alt', 'alt') ?? image.alt
  delete image.data?.pandocAlt
}

/** Takes the keys that describe an image that is no figure. */
export function applyToImage(image: AnyImage, attributes: Attributes): void {
  takeAlt(image, attributes)
  const [width, height] = [takeValue(attributes, 'width'), takeValue(attributes, 'height')]
  if (width ?? height) image.data = {...image.data, numberingSize: {width, height}}
}
