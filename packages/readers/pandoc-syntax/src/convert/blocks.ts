import {limits} from '@remark-numbering/core/internal'
import type {Nodes, PhrasingContent, RootContent} from 'mdast'
import {tableCaptionStart} from '../syntax/tables.js'
import {convertCode} from './code.js'
import {after} from './directives.js'
import {convertDiv} from './divs.js'
import {convertHeading} from './headings.js'
import {withoutHidden} from './hidden.js'
import {convertImages, withSpacedPath} from './images.js'
import {convertMath, liftMath, takeLateId} from './math.js'
import {type Div, nestDivs, parseBlocks} from './nesting.js'
import type {Reading, Scope} from './scope.js'
import {convertTable, isTable} from './tables.js'

const containers =
  /^(?:blockquote|list|listItem|footnoteDefinition|containerDirective|mdxJsxFlowElement)$/

/** Rewrites a run of blocks as the nodes of our own syntax. Their inline syntax is left for later. */
export function convertBlocks(
  context: Reading,
  nodes: RootContent[],
  scope: Scope = {depth: 0, divs: 0}
): RootContent[] {
  const nested = nestDivs(context, nodes, scope.divs)
  return convertNested(context, withoutHidden(nested, context.isSet), scope)
}

function convertNested(
  context: Reading,
  nodes: Array<RootContent | Div>,
  scope: Scope
): RootContent[] {
  const {page} = context
  const depth = scope.depth + 1

  function convert(node: RootContent | Div, caption?: PhrasingContent[]): RootContent[] {
    if (node.type === 'div')
      return convertDiv(context, node, (body, figure) =>
        convertNested(context, body, {depth, divs: scope.divs + 1, figure})
      )
    if (isTable(node)) return [convertTable(page, node, caption)]
    if (node.type === 'code') {
      const result = convertCode(context, node, caption)
      return Array.isArray(result) ? result : convert(result)
    }
    if (node.type === 'heading') return convertHeading(node)
    if (node.type === 'pandocMath') return convertMath(page, node)
    if (node.type === 'paragraph' && !node.data?.directiveLabel) {
      const mended = withSpacedPath(page.sourceOf(node), node)
      if (mended) return parseBlocks(context, mended, node).flatMap((each) => convert(each))
      const figures = scope.figure === 'own' ? undefined : convertImages(page, node, scope)
      return figures ?? liftMath(page, node)
    }
    if (containers.test(node.type) && 'children' in node && depth < limits.treeDepth) {
      const isFigure = node.type === 'containerDirective' && node.name === 'figure'
      const inner: Scope = {depth, divs: scope.divs, figure: isFigure ? 'own' : undefined}
      node.children = convertBlocks(context, node.children, inner) as typeof node.children
    }
    return [node]
  }

  const results: RootContent[][] = []
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as RootContent | Div
    const next = nodes[index + 1]
    if (node.type === 'paragraph' && takeLateId(results.at(-1)?.at(-1), node)) continue
    // A caption between two tables goes to the first, unless that has one above it.
    const above = captionFor(next, node)
    const below = above ? undefined : captionFor(node, next)
    if (above || below) index++
    results.push(above && next ? convert(next, above) : convert(node, below))
  }
  return results.flat()
}

function captionFor(
  block: Nodes | Div | undefined,
  paragraph: Nodes | Div | undefined
): PhrasingContent[] | undefined {
  if (!block || block.type === 'div' || paragraph?.type !== 'paragraph') return undefined
  if (isTable(block)) return after(tableCaptionStart, paragraph)
  if (block.type !== 'code' || /\b(?:caption|lst-cap)=|^\{=/.test(block.data?.pandocInfo ?? ''))
    return undefined
  // A colon alone starts a definition too, so that caption needs a listing's id.
  const last = paragraph.children.at(-1)
  const own = last?.type === 'pandocAttributes' ? last.value : ''
  const hasId = /#lst[:-]/.test(own + (block.data?.pandocInfo ?? ''))
  return after(hasId ? /^(?:Listing)?:\s+/ : /^Listing:\s+/, paragraph)
}
