// Gives an image that is a figure a paragraph of its own, where it has none.
import {idMarkOf, isBlank, type Page, type Place, text} from '@remark-numbering/core'
import type {Nodes, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {imageIn, imagesOf} from './find.js'

type Line = PhrasingContent[]

/** Splits a paragraph around each line that is an image with an id. The first piece stays in place. */
export function splitAtFigures(page: Page, {node, parent, index}: Place<Paragraph>): void {
  const {children} = node
  if (!parent || !children.some(endsLine) || !children.some(imageIn) || !children.some(idMarkOf))
    return

  const pieces: Array<{isFigure: boolean; children: Line}> = []
  for (const {line, ending} of linesOf(node)) {
    const images = imagesOf(page, line)
    const isFigure = images.length === 1 && images[0]?.mark !== undefined
    const last = pieces.at(-1)
    if (last && !last.isFigure && !isFigure) last.children.push(...ending, ...line)
    else pieces.push({isFigure, children: line})
  }
  const [first, ...others] = pieces.filter(({children}) => !children.every(isBlank))
  if (!first || others.length === 0) return
  node.children = first.children
  node.position = spanOf(first.children) ?? node.position
  const siblings = parent.node.children as RootContent[]
  siblings.splice(index + 1, 0, ...others.map(({children}) => paragraphOf(children, node)))
}

function endsLine(node: Nodes): boolean {
  return node.type === 'break' || (node.type === 'text' && node.value.includes('\n'))
}

/** `ending` is what ended the line before. Text is cut only beside other nodes. */
function linesOf({children}: Paragraph): Array<{line: Line; ending: Line}> {
  const lines: Array<{line: Line; ending: Line}> = [{line: [], ending: []}]
  const add = (node: PhrasingContent): unknown => lines.at(-1)?.line.push(node)
  for (const node of children) {
    if (node.type === 'break') lines.push({line: [], ending: [node]})
    else if (node.type !== 'text') add(node)
    else {
      for (const part of node.value.split(/(^\r?\n|\r?\n$)/)) {
        if (/^\r?\n$/.test(part)) lines.push({line: [], ending: [text(part)]})
        else if (part) add({...node, value: part})
      }
    }
  }
  return lines
}

function spanOf(nodes: readonly Nodes[]): Nodes['position'] {
  const [start, end] = [nodes[0]?.position?.start, nodes.at(-1)?.position?.end]
  return start && end && {start, end}
}

function paragraphOf(children: Line, near: Nodes): Paragraph {
  return {type: 'paragraph', children, position: spanOf(children) ?? near.position}
}

const flowParents =
  /^(?:root|blockquote|listItem|footnoteDefinition|containerDirective|mdxJsxFlowElement|numberingBlock)$/

/** Whether `remark-unwrap-images` took away a paragraph that held only this image. */
export function isUnwrapped({node, parent, index}: Place): boolean {
  if (!parent || !flowParents.test(parent.node.type) || !imageIn(node)) return false
  // MDX puts the content of a one-line element straight into it.
  const isInline =
    parent.node.type === 'mdxJsxFlowElement' &&
    parent.node.position?.start.line === node.position?.start.line
  const {children} = parent.node
  return (
    !isInline &&
    !sharesParagraph(children[index - 1], node) &&
    !sharesParagraph(node, children[index + 1])
  )
}

function sharesParagraph(first: Nodes | undefined, second: Nodes | undefined): boolean {
  if (!first || !second) return false
  if (first.type === 'text' || second.type === 'text') return true
  const isOnOneLine = first.position?.end.line === second.position?.start.line
  return isOnOneLine && imageIn(first) !== undefined && imageIn(second) !== undefined
}

/** A block's body with its unwrapped images in paragraphs again. */
export function rewrapped(body: readonly RootContent[]): RootContent[] {
  return body.flatMap((node) => {
    if (isBlank(node)) return []
    return imageIn(node) ? paragraphOf([node as PhrasingContent], node) : node
  })
}
