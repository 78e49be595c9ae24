import type {Nodes, Root, RootContent} from 'mdast'
import type {Point} from 'unist'
import {startOf, walk} from '../tree/walk.js'

/** Whole lines of a page. */
export interface Excerpt {
  text: string
  line: number
  offset: number
}

/** A link's or footnote's label, as `[label]` or `[^label]`, if the node defines one. */
function labelOf(node: Nodes): string | undefined {
  if (node.type === 'definition') return `[${node.identifier}]`
  return node.type === 'footnoteDefinition' ? `[^${node.identifier}]` : undefined
}

export function definedLabels(nodes: readonly Nodes[]): Set<string> {
  const labels = new Set<string>()
  walk(nodes, (node) => {
    const label = labelOf(node)
    if (label) labels.add(label)
    return node.type !== 'paragraph' && node.type !== 'table'
  })
  return labels
}

/** Parses an excerpt as a part of its page: with the page's labels known, and at its place. */
export function parseExcerpt(
  parse: (source: string) => Root,
  {text, line, offset}: Excerpt,
  labels: ReadonlySet<string>
): RootContent[] {
  const typed = text.match(/\[(?:[^[\]\\]|\\.){1,999}\]/gs) ?? []
  const used = new Set(typed.map(normalize).filter((label) => labels.has(label)))
  // Stand-in definitions go first. `***` ends them, and keeps `---` from opening front matter.
  const lead = `${Array.from(used, (label) => `${label}: x\n`).join('\n')}\n***\n\n`
  const lines = line - lead.split('\n').length
  const move = (point: Point): Point => ({
    line: point.line + lines,
    column: point.column,
    offset: (point.offset ?? 0) - lead.length + offset
  })

  const {children} = parse(lead + text)
  const nodes = children.slice(children.findIndex(({type}) => type === 'thematicBreak') + 1)
  walk(nodes, (node) => {
    if (node.position)
      node.position = {start: move(node.position.start), end: move(node.position.end)}
  })
  return nodes
}

function normalize(label: string): string {
  const words = label
    .slice(1, -1)
    .replace(/[\r\n][\s>]*/g, ' ')
    .replace(/[\t ]+/g, ' ')
  return `[${words.trim().toLowerCase().toUpperCase().toLowerCase()}]`
}

/** Where the line starts that a node starts on. */
export function lineStartOf(node: Nodes, source: string): number {
  let offset = startOf(node)
  while (offset > 0 && !'\r\n'.includes(source.charAt(offset - 1))) offset--
  return offset
}
