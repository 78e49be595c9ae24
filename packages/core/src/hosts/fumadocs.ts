import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isParent} from '../tree/nodes.js'
import type {Host} from './host.js'

/** Whether a processor makes Fumadocs's search index. */
export function isFumadocs({attachers}: Processor): boolean {
  return attachers.some(([plugin]) => plugin.name === 'remarkStructure')
}

/** Its search text is cut from the source, which has no numbers, unless a node gives its own. */
export function fumadocsHost(file: VFile, base: Host): Host {
  return {...base, finish: (tree) => giveSearchText(tree, String(file))}
}

const searched = new Set(['paragraph', 'blockquote', 'table'])
const blocks = new Set(['blockquote', 'list', 'listItem', 'numberingBlock', 'table', 'tableRow'])

function giveSearchText(node: Nodes, source: string): void {
  if (node.data?.hName === 'nav') return
  // Versions that write the text from the tree look for paragraphs.
  if (node.data?.hName === 'figcaption') Object.assign(node, {type: 'paragraph'})
  if (!searched.has(node.type)) {
    if (isParent(node)) for (const child of node.children) giveSearchText(child, source)
    return
  }
  const {start, end} = node.position ?? {}
  if (start && !hasOurs(node) && !source.slice(start.offset, end?.offset).includes('{#')) return
  const parts: Nodes[] = node.type === 'table' ? node.children : [node]
  const contents = parts.map((part) => ({content: markdownOf(part)}))
  node.data = Object.assign(node.data ?? {}, {structuredData: {contents}})
}

function hasOurs(node: Nodes): boolean {
  return (
    String(node.data?.hProperties?.className).includes('numbering-') ||
    (isParent(node) && node.children.some(hasOurs))
  )
}

function markdownOf(node: Nodes): string {
  if (node.type === 'text') return node.value.replace(/[\\`*_<[]/g, '\\$&').replace(/\s/g, ' ')
  if (node.type === 'inlineCode')
    return node.value.includes('`') ? `\`\` ${node.value} \`\`` : `\`${node.value}\``
  if (node.type === 'break') return ' '
  if (isParent(node)) return node.children.map(markdownOf).join(blocks.has(node.type) ? ' ' : '')
  return 'value' in node && node.type.endsWith('Math') ? `$${node.value}$` : ''
}
