import type {Page} from '@remark-numbering/core'
import type {Nodes, PhrasingContent, RootContent, Table, TableRow} from 'mdast'
import {noAttributes} from '../read/attributes.js'
import {isRule, readLayout} from '../read/table-layout.js'
import type {Typed} from '../syntax/nodes.js'
import {figure, takeAttributes} from './directives.js'

/** A grid table stays the paragraph that it was parsed as, but takes its caption and number. */
export function isTable(node: Nodes): boolean {
  if (node.type === 'table' || node.type === 'pandocTable') return true
  const first = node.type === 'paragraph' ? node.children[0] : undefined
  // Smart punctuation may have joined the dashes.
  return first?.type === 'text' && /^\+[-–—=:][-–—=:+]*\+[ \t]*[\r\n]+\|/.test(first.value)
}

export function convertTable(
  page: Page,
  node: RootContent,
  caption: PhrasingContent[] | undefined
): RootContent {
  const table = node.type === 'pandocTable' ? alignedTable(page, node) : node
  if (!caption) return table
  return figure('tables', takeAttributes(caption) ?? noAttributes(), caption, [table], node)
}

function alignedTable(page: Page, node: Typed<'pandocTable'>): Table {
  const {value, position} = node
  const {align, head, rows} = readLayout(value)
  const lines = value.split('\n')
  if (isRule(lines[0] ?? '') && !isRule(lines.at(-1) ?? ''))
    page.warn('unclosed-block', 'Cannot find the end of this table; add a line of dashes', node)

  const row = (cells: string[]): TableRow => ({
    type: 'tableRow',
    children: cells.map((cell) => ({type: 'tableCell', children: page.parseInline(cell, node)}))
  })
  return {type: 'table', align, children: [head, ...rows].map(row), position}
}
