import {text} from '@remark-numbering/core'
import {type Context, limits, type Placed} from '@remark-numbering/core/internal'
import type {Html, Nodes, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {visit} from 'unist-util-visit'
import {type Attributes, noAttributes} from '../read/attributes.js'
import {figureKeyOf} from '../read/ids.js'
import {closingLine, readFence} from '../syntax/divs.js'
import {isVerbatim, splitAtMarkdown} from './html.js'

/** A pair of fences, and the blocks between them. */
export interface Div extends Placed {
  type: 'div'
  attributes: Attributes
  children: Array<RootContent | Div>
}

interface Open {
  div: Div
  /** For a `<div>`: how many other `<div>`s are open in it. */
  tags: number | undefined
}

/** Pairs the fences in a run of blocks that has `around` divs around it. */
export function nestDivs(
  context: Context,
  nodes: RootContent[],
  around: number
): Array<RootContent | Div> {
  const {page} = context
  const result: Array<RootContent | Div> = []
  const stack: Open[] = []
  let refused = 0
  const add = (node: RootContent | Div): void => {
    ;(stack.at(-1)?.div.children ?? result).push(node)
  }
  const close = ({position}: Placed): void => {
    const div = stack.pop()?.div
    if (!div?.position || !position) return
    const {start} = div.position
    // Included text has offsets of its own, and a div round some has no one stretch of source.
    const isInside = ({position: {end} = position}: Placed): boolean =>
      end.file === start.file && (end.offset ?? 0) <= (position.end.offset ?? 0)
    const isWhole = position.end.file === start.file && div.children.every(isInside)
    div.position = isWhole ? {start, end: position.end} : startOf(div)
  }

  const waiting = nodes.toReversed()
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const open = stack.at(-1)
    if (node.type === 'pandocHtml') waiting.push({...node, type: 'html'})
    else if (node.type === 'html') {
      const parse = (markdown: string): RootContent[] =>
        parseBlocks(context, markdown, node as Html)
      const parts = splitAtMarkdown(node, parse) ?? (open && splitHtml(context, node, open))
      if (parts) for (const part of parts.reverse()) waiting.push(part)
      else add(node)
    } else if (node.type === 'pandocFence') {
      const fence = node.value === closingTag ? 'closing' : readFence(node.value)
      const isTag = node.value.startsWith('<')
      if (typeof fence === 'object' && around + stack.length < limits.blockNesting - 1) {
        const div: Div = {type: 'div', attributes: fence, children: [], position: node.position}
        add(div)
        stack.push({div, tags: isTag ? 0 : undefined})
      } else if (fence === 'closing' && open && !refused && isTag === (open.tags !== undefined)) {
        close(node)
      } else {
        if (fence === 'closing') refused = Math.max(0, refused - 1)
        else if (refused++ === 0) page.warn('limit', tooDeep, node)
        add({type: 'paragraph', children: [text(node.value)], position: node.position})
      }
    } else add(jsxFigure(context, node, around + stack.length) ?? node)
  }

  for (const {div, tags} of stack) {
    const fence = tags === undefined ? ':::' : closingTag
    page.warn('unclosed-block', `Cannot find the end of this div; add a line \`${fence}\``, div)
    // Without a place in the source, the core does not report it again.
    div.position = startOf(div)
  }
  return result
}

/** A node's first line and column, without offsets. */
function startOf({position}: Placed): Placed['position'] {
  const {line = 1, column = 1, file} = position?.start ?? {}
  const start = {line, column, ...(file && {file})}
  return {start, end: start}
}

const closingTag = '</div>'
const tooDeep = `Unexpected divs nested ${limits.blockNesting} deep; these fences stay text`

/** CommonMark's HTML runs to a blank line, over the fence that would close the div around it. */
function splitHtml(context: Context, node: Html, open: Open): RootContent[] | undefined {
  if (isVerbatim(node.value)) return undefined
  const lines = node.value.split(/\r\n?|\n/)
  let {tags} = open
  const at = lines.findIndex((line) => {
    if (tags === undefined) return line.trimStart().startsWith(':') && readFence(line) === 'closing'
    if (tags === 0 && line.trim() === closingTag) return true
    tags += line.split(/<div\b/).length - line.split(closingTag).length
    return false
  })
  if (at < 0) {
    open.tags = tags
    return undefined
  }

  const before = lines.slice(0, at).join('\n')
  if (before) open.div.children.push({...node, value: before})
  const fence = lines[at]?.trim() ?? ''
  // Piece by piece, or each further run of HTML would have all the rest parsed again.
  const pieces = lines
    .slice(at + 1)
    .join('\n')
    .split(closingLine)
  return [
    {type: 'pandocFence', value: fence, position: node.position},
    ...pieces.flatMap((piece) => parseBlocks(context, piece, node))
  ]
}

/** Parses Markdown that stood in HTML or code. Its nodes have their holder's line, but no offsets. */
export function parseBlocks({suite}: Context, markdown: string, at: Placed): RootContent[] {
  if (!markdown.trim()) return []
  const tree = fromMarkdown(markdown, suite.syntax)
  visit(tree, (node) => {
    node.position = startOf(at)
  })
  return tree.children
}

interface JsxElement {
  name?: string
  attributes?: Array<{name?: string; value?: unknown}>
  children: RootContent[]
}

/** In MDX, `<div id="fig:a">` is an element with its content parsed. */
function jsxFigure(context: Context, node: Nodes, around: number): Div | undefined {
  if ((node.type as string) !== 'mdxJsxFlowElement' || around >= limits.blockNesting - 1)
    return undefined
  const {name, attributes = [], children} = node as unknown as JsxElement
  const id = attributes.find((attribute) => attribute.name === 'id')?.value
  if (name !== 'div' || typeof id !== 'string' || !figureKeyOf(id)) return undefined
  return {
    type: 'div',
    attributes: {...noAttributes(), id},
    children: nestDivs(context, children, around + 1),
    position: node.position
  }
}
