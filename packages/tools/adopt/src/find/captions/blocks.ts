import {idMarkOf, isBlank} from '@remark-numbering/core'
import type {Image, Nodes} from 'mdast'
import type {} from 'mdast-util-mdx'
import {overlapping, spanOf} from '../../edits.js'
import type {Document, Key} from '../../types.js'
import {isEmptyComment} from '../marks.js'
import type {Neighbour} from './attach.js'

export const pictureTag = /<(?:img|image|picture|svg|video|object)\b/i

/** Content without white space, and without the marks of an earlier run. */
export function solid(content: readonly Nodes[]): Nodes[] {
  const isMark = (node: Nodes): boolean =>
    isEmptyComment(node) || (idMarkOf(node)?.unnumbered === true && !idMarkOf(node)?.id)
  return content.filter((child) => !isBlank(child) && !isMark(child))
}

/** The one image that some content is, perhaps inside a link. */
export function loneImage(content: readonly Nodes[]): Image | undefined {
  const [only, other] = solid(content)
  if (other) return undefined
  if (only?.type === 'link') return loneImage(only.children)
  return only?.type === 'image' ? only : undefined
}

export function isPicture(node: Nodes): boolean {
  if (node.type === 'link' || node.type === 'linkReference')
    return node.children.length > 0 && node.children.every(isPicture)
  if (node.type === 'html') return /^<img\b/i.test(node.value)
  if (node.type === 'mdxJsxTextElement') return pictureTag.test(`<${node.name}`)
  return node.type === 'image' || node.type === 'imageReference'
}

/** A block that a caption beside it may belong to. */
export function neighbour({text, counted}: Document, node: Nodes): Neighbour | undefined {
  if (overlapping(counted, spanOf(node)).some(({id}) => id !== undefined)) return undefined
  const key = kindOf(node, text)
  return key && {node, key}
}

export function kindOf(node: Nodes, text: string): Key | undefined {
  if (node.type === 'table') return 'tables'
  if (node.type === 'code') return node.lang === 'mermaid' ? 'figures' : 'code'
  if (node.type === 'paragraph') {
    const content = solid(node.children).filter((child) => child.type !== 'break')
    return content.length > 0 && content.every(isPicture) ? 'figures' : undefined
  }
  if (node.type !== 'html' && node.type !== 'mdxJsxFlowElement') return undefined
  const source = text.slice(spanOf(node).start, spanOf(node).end)
  // In Markdown, a blank line cuts an element into pieces, and a piece cannot be wrapped.
  if (isOpen(source) || /^<!--|<\/?(?:figure|figcaption|caption)\b/.test(source)) return undefined
  if (/<table\b/i.test(source)) return 'tables'
  return pictureTag.test(source) ? 'figures' : undefined
}

/** Whether some HTML opens more or fewer blocks than it closes. */
export function isOpen(html: string): boolean {
  const count = (pattern: RegExp): number => html.match(pattern)?.length ?? 0
  return count(/<(?:center|div|p|table)\b/gi) !== count(/<\/(?:center|div|p|table)>/gi)
}
