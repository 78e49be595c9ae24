import type {Heading, Nodes, Root, Text} from 'mdast'
import type {VFile} from 'vfile'
import {isExpression} from '../tree/mdx.js'
import {isBlank, isParent, text} from '../tree/nodes.js'
import {search} from '../tree/search.js'
import type {Host} from './host.js'

export function fumadocsHost(file: VFile, base: Host, hasSteps: boolean): Host {
  const tagsOf = new Map<Nodes, string>()
  return {
    ...base,
    // It makes a heading's slug while the tags are still there.
    slugText: (node) => base.slugText(node) + (tagsOf.get(node) ?? ''),
    setAside(tree) {
      const undos = headingsIn(tree).map((heading) => setTagsAside(heading, hasSteps, tagsOf))
      return () => {
        for (const undo of undos) undo()
      }
    },
    finish(tree) {
      // Its search text is cut from the source, which has no numbers, unless a node gives its own.
      giveSearchText(tree, String(file))
      // Its text for language models has `[#id]`.
      tree.data = {...tree.data, numberingWithoutAnchors: true}
    }
  }
}

const headingsIn = (tree: Root): Heading[] =>
  search(tree, ['heading']).map(({node}) => node as Heading)

const tagsAtEnd = /(?: ?\[(?:!?toc|step)\]){1,3}(?=\s*(?:\[#[^[\]]+\]\s*)?$)/

/**
 * `[toc]`, `[!toc]` and `[step]` are no part of a title. A heading that is only in the contents gets
 * no number, and nor does a step.
 */
function setTagsAside(heading: Heading, hasSteps: boolean, tagsOf: Map<Nodes, string>): () => void {
  const {children} = heading
  const end = children.findLast(
    (node) => node.type !== 'numberingId' && !isExpression(node) && !isBlank(node)
  )
  const last: Text = end?.type === 'text' ? end : text('')
  const typed = last.value
  const [tags = ''] = tagsAtEnd.exec(typed) ?? []
  const rest = typed.replace(tagsAtEnd, '')
  const hasNumber = /^\d+\.\s./.test(children[0]?.type === 'text' ? children[0].value : '')
  const isStep = hasSteps && (hasNumber || tags.includes('[step]'))
  const standsApart = (isStep || tags.includes('[toc]')) && !heading.data?.numberingApart
  last.value = rest
  tagsOf.set(last, tags)
  if (standsApart) heading.data = {...heading.data, numberingApart: true}

  return () => {
    if (standsApart) delete heading.data?.numberingApart
    if (!tags) return
    if (heading.children.at(-1) !== last) heading.children.push(text(tags))
    else last.value = last.value === rest ? typed : last.value + tags
  }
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
