// The places where a table's caption may stand.
import {type IdMark, idMarkOf, isBlank, type Page, type Place} from '@remark-numbering/core'
import type {Nodes, Paragraph, PhrasingContent, Table, TableCell} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {readTableCaption} from './caption-line.js'

export interface Caption {
  title: PhrasingContent[]
  mark: IdMark | undefined
  at: Nodes
  /** It is spelled `Table: Caption`, which may stand on either side. */
  isMarked?: boolean
}

const marker = /^(?:Table)?:[ \u00a0]+(?=\S|$)/

/** Takes the caption that stands under a table out of the tree. */
export function takeCaptionUnder(
  page: Page,
  {node, parent, index}: Place<Table>
): Caption | undefined {
  const cell = page.likeLatex ? markedRow(page, node) : undefined
  if (cell) {
    node.children.pop()
    return takeMarked(page, cell)
  }
  const next = parent?.node.children[index + 1]
  const caption = next && captionIn(page, node, next)
  if (!caption) return undefined
  const under = {node: next, parent, index: index + 1}
  const prose = next.type === 'numberingCaption' ? next.prose : ''
  if (prose) page.replace(under, {type: 'paragraph', children: page.parseInline(prose, next)})
  else page.remove(under)
  return caption
}

function captionIn(page: Page, table: Table, next: Nodes): Caption | undefined {
  if (next.type === 'numberingCaption')
    return {title: page.parseInline(next.caption ?? '', next), mark: next.mark, at: next}
  if (next.type === 'paragraph') {
    if (isQuoted(next)) return takeQuoted(page, next)
    if (!isMarked(next)) return undefined
    return page.likeLatex ? takeMarked(page, next) : hintAtMarked(page, next)
  }
  // In MDX, `{/* #id */}` ends the table and is a block of its own.
  const mark = idMarkOf(next)
  const isDirectlyUnder = next.position && next.position.start.line - 1 === table.position?.end.line
  return mark && isDirectlyUnder ? {title: [], mark, at: next} : undefined
}

/** Takes a paragraph out of the tree if it is the caption of the table under it. */
export function takeCaptionAbove(page: Page, place: Place<Paragraph>): Caption | undefined {
  const {node, parent, index} = place
  const siblings = parent?.node.children ?? []
  if (siblings[index + 1]?.type !== 'table' || !isMarked(node)) return undefined
  const under = siblings[index + 2]
  if (under && (under.type === 'numberingCaption' || isQuoted(under))) return undefined
  // After another table, it has had its hint.
  if (!page.likeLatex)
    return index > 0 && isTable(siblings[index - 1]) ? undefined : hintAtMarked(page, node)
  page.remove(place)
  return takeMarked(page, node)
}

function isTable(node: Nodes | undefined): boolean {
  return node?.type === 'table' || (node?.type === 'numberingBlock' && node.children.some(isTable))
}

export function isCaptionOfTable(page: Page, node: Nodes, before?: Nodes, after?: Nodes): boolean {
  if (node.type === 'numberingCaption') return true
  if (before?.type === 'table' && isQuoted(node)) return true
  return page.likeLatex && (before?.type === 'table' || after?.type === 'table') && isMarked(node)
}

/** `"Caption" {#id}`, or the id alone, as a paragraph. */
function isQuoted(node: Nodes): boolean {
  if (node.type !== 'paragraph' || !idMarkOf(node.children.at(-1))) return false
  const words = node.children.slice(0, -1)
  if (words.every(isBlank)) return true
  const isInText =
    words[0]?.type === 'text' && words.at(-1)?.type === 'text' && !isBlank(words.at(-1))
  return isInText && readTableCaption(toText(words))?.caption !== undefined
}

function takeQuoted(page: Page, node: Paragraph): Caption {
  const mark = page.takeId(node, () => true)
  const [first, last] = [node.children[0], node.children.at(-1)]
  if (first?.type === 'text') first.value = first.value.slice(1).trimStart()
  if (last?.type === 'text') last.value = last.value.slice(0, -1).trimEnd()
  return {title: takeContent(page, node), mark, at: node}
}

/** `Table: Caption` or `: Caption`. */
function isMarked(node: Nodes): boolean {
  const first = node.type === 'paragraph' ? node.children[0] : undefined
  return first?.type === 'text' && marker.test(first.value)
}

/** Without a blank line before it, GFM reads the caption as a row. */
function markedRow(page: Page, {children: rows}: Table): TableCell | undefined {
  const row = rows.length > 1 ? rows.at(-1) : undefined
  const typed = row ? page.sourceOf(row) : ''
  return marker.test(typed) && !typed.includes('|') ? row?.children[0] : undefined
}

function takeMarked(page: Page, node: Paragraph | TableCell): Caption {
  const mark = page.takeId(node, () => true)
  const [first] = node.children
  if (first?.type === 'text') first.value = first.value.replace(/^(?:Table)?:\s*/, '')
  return {title: takeContent(page, node), mark, at: node, isMarked: true}
}

function hintAtMarked(page: Page, node: Paragraph): undefined {
  const reason =
    'Unexpected caption in Pandoc’s syntax; write `"Caption" {#id}` under the table, set `doctype: \'article\'`, or add `remark-numbering/pandoc`'
  page.hint('other-syntax', reason, node)
}

function takeContent(page: Page, node: Paragraph | TableCell): PhrasingContent[] {
  return page
    .asTitle(node.children.splice(0))
    .filter((child) => child.type !== 'text' || child.value)
}
