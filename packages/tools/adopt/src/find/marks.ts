// `{-}`, an empty comment and `class="unnumbered"`, which an earlier run gave to what it left.
import {idMarkOf} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import {cut, type Edit, type Span, spanOf} from '../edits.js'
import {isMdx} from '../types.js'

export const emptyComment = (path: string): string => (isMdx(path) ? '{}' : '<!-- -->')

export function isEmptyComment(node: Nodes): boolean {
  if (node.type === 'mdxTextExpression') return node.value === ''
  return node.type === 'html' && node.value === '<!-- -->'
}

/** The edit that takes `-` out of the braces that end a heading or paragraph, if it is there. */
export function unmarkBraces(text: string, {children}: {children: Nodes[]}): Edit | undefined {
  const last = children.at(-1)
  if (last && isEmptyComment(last)) return cut(spanOf(last))
  if (!last || !idMarkOf(last)?.unnumbered) return undefined
  const {start, end} = spanOf(last)
  const typed = text.slice(start, end)
  const rest = typed.replace(/(?<=[{\s])(?:-|\.unnumbered)(?=\s|\\?\})/, '').replace(/\s+\}/, '}')
  if (/[#.=]/.test(rest)) return {start, end, text: rest}
  return cut({start: text.slice(0, start).trimEnd().length, end})
}

/** The same for an opening tag. */
export function unmarkTag(text: string, tag: Span): Edit | undefined {
  const match =
    /\sclass(?:Name)?=["']unnumbered["']|(?<=\sclass(?:Name)?=["'](?:[^"']*\s)?)unnumbered(?:\s|(?=["']))/.exec(
      text.slice(tag.start, tag.end)
    )
  if (!match) return undefined
  const start = tag.start + match.index
  return cut({start, end: start + match[0].length})
}
