import {type IdMark, type Item, idMarkOf, isBlank, type Page} from '@remark-numbering/core'
import type {Image, ImageReference, Nodes, Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {Captioned} from './caption-line.js'

export interface LoneImage extends Captioned {
  /** The image, or the link around it. */
  node: PhrasingContent
  image: Image | ImageReference
}

function imageIn(node: Nodes): Image | ImageReference | undefined {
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

/** The images of a paragraph that holds only images and their ids. Otherwise none. */
export function imagesOf(page: Page, paragraph: Paragraph): LoneImage[] {
  const images: LoneImage[] = []
  for (const node of paragraph.children) {
    if (isBlank(node) || node.type === 'break') continue
    const image = imageIn(node)
    const mark: IdMark | undefined = idMarkOf(node)
    const last = images.at(-1)
    if (image) images.push({node, image, caption: titleOf(page, image), mark: undefined})
    else if (mark && !mark.unnumbered && last && !last.mark) last.mark = mark
    else return []
  }
  return images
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
  if (imagesOf(page, {type: 'paragraph', children}).length > 0) paragraph.children = children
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

type Naming = Pick<Item, 'id' | 'aliases'> & {title: PhrasingContent[]}

/** A `:::figure` around one image takes over its id, and its title if it has no caption itself. */
export function withOnlyImage(page: Page, own: Naming, body: RootContent[]): Naming {
  const paragraphs = body.filter((node) => node.type === 'paragraph')
  const [only, ...others] = paragraphs.flatMap((paragraph) =>
    imagesOf(page, paragraph)
      .filter(isFigure)
      .map((found) => ({...found, paragraph}))
  )
  if (!only || others.length > 0) return own

  const taken = page.takeId(only.paragraph)?.id
  const [id, ...aliases] = new Set([own.id, taken].filter((name) => name !== undefined))
  if (own.title.length > 0 || !only.caption) return {...own, id, aliases}
  dropTitle(only.image)
  return {id, aliases, title: page.parseInline(only.caption, only.node)}
}
