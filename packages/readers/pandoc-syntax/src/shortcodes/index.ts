// Quarto replaces shortcodes in the text, before it parses. So each block of the page that has one is
// expanded and parsed again, and the other blocks stay as they are.
import type {Context} from '@remark-numbering/core/internal'
import type {Root, RootContent} from 'mdast'
import {Expander, type Line, linesOf, placeholder} from './expand.js'
import {labelsDefinedIn, labelsUsedIn, parseLines} from './parse.js'
import type {Values} from './values.js'

interface Block {
  source: string
  /** Missing while it is as the host parsed it. */
  lines: Line[] | undefined
  nodes: RootContent[]
}

/** Front matter, a comment, and code that asks to be left alone. */
function keepsShortcodes(node: RootContent): boolean {
  if (node.type === 'code') return /\bshortcodes="?false/.test(node.data?.pandocInfo ?? '')
  if (node.type === 'html') return /^\s*<!--(?:(?!-->).)*-->\s*$/s.test(node.value)
  return /^(?:yaml|toml|pandocMetadata|mdxjsEsm)$/.test(node.type)
}

export function expandShortcodes(context: Context, tree: Root, values: Values): void {
  const {page, document, editor} = context
  if (!page.sourceOf(tree).includes('{{<')) return
  const expander = new Expander(context, values)
  const typedLines = ({source, nodes}: Block): Line[] =>
    linesOf(source, nodes[0]?.position?.start.line ?? 1)

  const blocks = tree.children.map((node) => {
    const source = keepsShortcodes(node) ? '' : page.sourceOf(node)
    const block: Block = {source, lines: undefined, nodes: [node]}
    if (!source.includes('{{<')) return block
    const lines = expander.expand(typedLines(block))
    const expanded = lines.map(({text}) => text).join('\n')
    return expanded === source ? block : {...block, source: expanded, lines}
  })

  const parse = (block: Block, labels: ReadonlySet<string>): void => {
    const nodes = parseLines(context, block.lines ?? typedLines(block), labels)
    if (nodes) block.nodes = fill(nodes, expander.texts)
  }
  const own = labelsDefinedIn(tree.children)
  for (const block of blocks) if (block.lines) parse(block, own)

  // A link or a footnote may be defined in another file than the one that uses it.
  const all = labelsDefinedIn(blocks.flatMap(({nodes}) => nodes))
  for (const block of all.size > own.size ? blocks : []) {
    const known = labelsDefinedIn(block.nodes)
    const isNew = (label: string): boolean => all.has(label) && !own.has(label) && !known.has(label)
    if (labelsUsedIn(block.source).some(isNew)) parse(block, all)
  }

  tree.children = blocks.flatMap(({nodes}) => nodes)
  editor.takeStock()
  document.define(editor.select(['definition', 'footnoteDefinition']))
}

const asHtml = (text: string): string =>
  text.replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Puts the values in, wherever a node holds a string: its text, address, caption or attributes. */
function fill(nodes: RootContent[], texts: readonly string[]): RootContent[] {
  const holders: object[] = texts.length > 0 ? [nodes] : []
  for (const holder of holders) {
    const isHtml = 'type' in holder && holder.type === 'html'
    const textAt = (typed: string, index: string): string => {
      const text = texts[Number(index)] ?? typed
      return isHtml ? asHtml(text) : text
    }
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'string') Reflect.set(holder, key, value.replace(placeholder, textAt))
      else if (typeof value === 'object' && value && key !== 'position') holders.push(value)
    }
  }
  return nodes
}
