import type {Context, Placed} from '@remark-numbering/core/internal'
import type {Nodes, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import type {Line} from './expand.js'

type Point = NonNullable<Placed['position']>['start']

/** Without recursion, as included text is not yet known to be shallow. */
function everyNode(nodes: readonly Nodes[]): Nodes[] {
  const all = [...nodes]
  for (const node of all) if ('children' in node) for (const child of node.children) all.push(child)
  return all
}

/** The labels of links, and with a caret those of footnotes. */
export function labelsDefinedIn(nodes: readonly Nodes[]): Set<string> {
  const labels = new Set<string>()
  for (const node of everyNode(nodes)) {
    if (node.type === 'definition') labels.add(node.identifier)
    if (node.type === 'footnoteDefinition') labels.add(`^${node.identifier}`)
  }
  return labels
}

export function labelsUsedIn(markdown: string): string[] {
  return Array.from(markdown.matchAll(/\[([^[\]]+)\]/g), ([, label = '']) =>
    label.replace(/\s+/g, ' ').trim().toUpperCase().toLowerCase()
  )
}

/** Parses lines with some labels known, and places the nodes where the lines were typed. */
export function parseLines(
  {page, suite, document}: Context,
  lines: readonly Line[],
  labels: ReadonlySet<string>
): RootContent[] | undefined {
  const body = lines.map(({text}) => text).join('\n')
  const used = new Set(labelsUsedIn(body).filter((label) => labels.has(label)))
  // The rule ends the last of these definitions, and keeps `---` from opening front matter.
  const head = [...Array.from(used, (label) => `[${label}]: x\n\n`), '***\n\n'].join('')
  const headLines = 2 * (used.size + 1)
  const base = document.addSource(head + body)
  const placed = ({line, column, offset = 0}: Point): Point => {
    const typed = lines[line - headLines - 1] as Line
    return {line: typed.line, column, offset: base + offset, ...(typed.file && {file: typed.file})}
  }

  let nodes: RootContent[]
  try {
    nodes = fromMarkdown(head + body, suite.syntax).children
  } catch (error) {
    const start = placed({line: headLines + 1, column: 1})
    const reason = `Cannot read this text with its shortcodes expanded: ${(error as Error).message}`
    page.warn('unreadable-include', reason, {position: {start, end: start}})
    return undefined
  }
  nodes = nodes.filter(({position}) => (position?.start.line ?? 0) > headLines)
  for (const node of everyNode(nodes))
    node.position &&= {start: placed(node.position.start), end: placed(node.position.end)}
  return nodes
}
