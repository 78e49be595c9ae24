import {type IdMark, idMarkOf, isBlank, type Page, readIdMark} from '@remark-numbering/core'
import type {Image, ImageReference, Nodes, Paragraph, PhrasingContent} from 'mdast'
import type {Captioned} from '../syntax/caption-line.js'

export interface LoneImage extends Captioned {
  /** The image, or the link around it. */
  node: PhrasingContent
  image: Image | ImageReference
}

export function imageIn(node: Nodes): Image | ImageReference | undefined {
  if (node.type === 'image' || node.type === 'imageReference') return node
  if (node.type !== 'link' && node.type !== 'linkReference') return undefined
  const [only, ...others] = node.children.filter((child) => !isBlank(child))
  return only && others.length === 0 ? imageIn(only) : undefined
}

function titleOf(page: Page, image: Image | ImageReference): string | undefined {
  const holder = image.type === 'image' ? image : page.definitions.get(image.identifier)
  const typed = holder?.data?.numberingSource?.slice(1, -1)
  // Formatters double every backslash in a title, and `$\\theta$` then still means `$\theta$`.
  const isDoubled = typed?.includes('\\\\') && !typed.replace(/\\[\\"']/g, '').includes('\\')
  return (isDoubled ? undefined : typed) ?? holder?.title ?? undefined
}

/** The images among nodes that are only images and their ids. Otherwise none. */
export function imagesOf(page: Page, nodes: readonly Nodes[]): LoneImage[] {
  const images: LoneImage[] = []
  for (const node of nodes) {
    if (isBlank(node) || node.type === 'break') continue
    const image = imageIn(node)
    const mark: IdMark | undefined = idMarkOf(node)
    const last = images.at(-1)
    if (image)
      images.push({
        node: node as PhrasingContent,
        image,
        caption: titleOf(page, image),
        mark: undefined
      })
    else if (mark && last && !last.mark && (last.caption !== undefined || isClaimed(node)))
      last.mark = mark
    else return []
  }
  return images
}

/** Braces without an id or `-` are ours only after a title. */
function isClaimed(mark: Nodes): boolean {
  return mark.type !== 'numberingId' || readIdMark(mark.source) !== undefined
}

const curlyTitle = /(\]\([^\s()]+\s+)[“”„«]([^“”„«»]*)[”“»](?=\))/g

/** CommonMark reads no image where a word processor has curled the title's quotes. We do. */
export function straightenTitles(page: Page, paragraph: Paragraph): void {
  const first = paragraph.children[0]
  if (first?.type !== 'text' || !/^\[?!\[/.test(first.value)) return
  const typed = page.sourceOf(paragraph)
  const straight = typed.replace(
    curlyTitle,
    (_all, start, title) => `${start}"${title.replace(/(?<!\\)"/g, '\\"')}"`
  )
  if (straight === typed) return
  const children = page.parseInline(straight, paragraph)
  if (imagesOf(page, children).length > 0) paragraph.children = children
}

export function isFigure({caption, mark}: Captioned): boolean {
  return caption !== undefined || mark !== undefined
}

/** The title is the caption now, and would only repeat it as a tooltip. */
export function dropTitle(image: Image | ImageReference): void {
  if (image.type === 'image') {
    image.title = null
    delete image.data?.numberingSource
  } else image.data = {...image.data, hProperties: {...image.data?.hProperties, title: undefined}}
}
