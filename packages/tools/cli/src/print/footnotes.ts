// Tools for paged media take a note to the foot of the page from where it is called. So each call
// gets a copy of its note, which only they show.
import {decodeUrl} from '@remark-numbering/core/internal'
import type {Element, ElementContent, Nodes} from 'hast'
import {SKIP, visit} from 'unist-util-visit'
import {addClass, element, findAll, hasClass, textOf} from '../output/elements.js'

/** An HTML parser would end the calling paragraph at one of these. */
const blockTag =
  /^(?:p|div|pre|blockquote|[uod]l|li|d[td]|h[1-6r]|figure|figcaption|aside|details|summary|nav|table|t(?:head|body|[rhd]))$/

const copyOfId = (id: unknown): string => `${id}--foot`
const idAt = ({properties: {href}}: Element): string => decodeUrl(String(href).replace(/^#/, ''))

/** Changes the sections of a joined book in place. */
export function copyNotesToCalls(sections: readonly Element[]): void {
  const copiedIds = new Set<string>()
  for (const section of sections) {
    const list = section.children.find(
      (node) => node.type === 'element' && 'dataFootnotes' in node.properties
    )
    if (list?.type !== 'element') continue
    const items = findAll(list, ({tagName}) => tagName === 'ol')[0]?.children ?? []
    const waiting = new Map(
      items.flatMap((item) => (item.type === 'element' ? [[String(item.properties.id), item]] : []))
    )
    if ([...waiting.values()].some(hasRawBlock)) continue

    /** Gives the copies of the notes that are first called in a tree, and makes its calls text in print. */
    const copiesFor = (tree: Element, isCopy: boolean): Element[] => {
      const inner: Element[] = []
      visit(tree, 'element', (node, index, parent) => {
        if (node === list) return SKIP
        const [call] = node.children
        if (
          node.tagName !== 'sup' ||
          call?.type !== 'element' ||
          !('dataFootnoteRef' in call.properties)
        )
          return undefined
        const mark = element('sup', {className: ['numbering-on-paper']}, textOf(call))
        const item = waiting.get(idAt(call))
        waiting.delete(idAt(call))
        const copy = item && copyOf(item, textOf(call), copiedIds)
        // A note that another note calls comes after that one.
        const copies = copy ? [copy, ...copiesFor(copy, true)] : []
        if (isCopy) inner.push(...copies)
        addClass(node, 'numbering-on-screen')
        const nodes = isCopy ? [mark] : [node, mark, ...copies]
        parent?.children.splice(index ?? 0, 1, ...nodes)
        return [SKIP, (index ?? 0) + nodes.length]
      })
      return inner
    }
    copiesFor(section, false)
    addClass(list, 'numbering-on-screen')
  }
  if (copiedIds.size > 0) for (const section of sections) linkToCopies(section, copiedIds)
}

function hasRawBlock(item: Element): boolean {
  let found = false
  visit(item, 'raw', ({value}) => {
    found ||= Array.from(value.matchAll(/<(\w+)/g)).some(([, name = '']) =>
      blockTag.test(name.toLowerCase())
    )
  })
  return found
}

function copyOf(item: Element, number: string, copiedIds: Set<string>): Element {
  const inline = (node: ElementContent): ElementContent[] => {
    if (node.type !== 'element') return [{...node}]
    if ('dataFootnoteBackref' in node.properties) return []
    const copy = {
      ...node,
      properties: {...node.properties},
      children: node.children.flatMap(inline)
    }
    const {id} = node.properties
    if (id && !('dataFootnoteRef' in node.properties)) {
      copiedIds.add(String(id))
      copy.properties.id = copyOfId(id)
    }
    return [
      blockTag.test(node.tagName)
        ? {...copy, tagName: 'span', properties: {...copy.properties, dataTag: node.tagName}}
        : copy
    ]
  }
  const note = element('span', {className: ['numbering-footnote']}, item.children.flatMap(inline))
  const first = note.children.find((node) => node.type === 'element')
  const holder = first?.properties.dataTag === 'p' ? first : note
  // With a format, the note starts with its mark.
  const [lead] = holder.children
  if (lead && hasClass(lead, 'numbering-number')) holder.children.splice(0, 2)
  holder.children.unshift(element('sup', {}, number), {type: 'text', value: '\u2009'})
  return note
}

/** A link into a note has a twin for print, which leads into the copy. */
function linkToCopies(section: Nodes, copiedIds: ReadonlySet<string>): void {
  visit(section, 'element', (node, index, parent) => {
    if (node.tagName !== 'a' || !copiedIds.has(idAt(node))) return undefined
    const twin = structuredClone(node)
    twin.properties.href = copyOfId(node.properties.href)
    addClass(twin, 'numbering-on-paper')
    addClass(node, 'numbering-on-screen')
    parent?.children.splice((index ?? 0) + 1, 0, twin)
    return [SKIP, (index ?? 0) + 2]
  })
}
