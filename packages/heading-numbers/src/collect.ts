import {
  type Collectors,
  closest,
  type Item,
  type Page,
  partsOf,
  type Target
} from '@remark-numbering/core'
import type {Heading, Nodes} from 'mdast'
import {Wrappers} from './wrappers.js'

export const key = 'headings'

export interface Found {
  node: Heading
  target: Target
  /** The `::appendix` between the heading before and this one. */
  appendix: Nodes | undefined
  /** The `[#id]` that was taken off its end, as typed. */
  bracket: string | undefined
}

/** A heading in one of these belongs to it, not to the page's outline. */
const asides = new Set(['blockquote', 'listItem', 'footnoteDefinition', 'numberingBlock'])

function isAside(node: Nodes): boolean {
  return asides.has(node.type) && !node.data?.numberingTransparent
}

/** Nextra's and Fumadocs's spelling. `[#12]` is more likely an issue. */
const bracketId = /\s*\[#(?!\d+\])([^\s[\]]+)\]\s*$/

export function collectors(
  page: Page,
  found: Found[],
  isContents: (node: Heading) => boolean
): Collectors {
  const wrappers = new Wrappers(page)
  let appendix: Nodes | undefined
  return {
    html: (node) => wrappers.see(node),
    heading(node, place) {
      const mark = page.takeId(node, () => true)
      const bracket = mark ? undefined : takeBracket(node)
      const attributes = page.readAttributes(mark, ['short', 'number'], node)
      const {counted, listed, classes, short, number} = attributes
      const earlierId = node.data?.hProperties?.id
      const id =
        attributes.id ?? (typeof earlierId === 'string' && earlierId ? earlierId : bracket?.id)
      const item: Item = {
        key: node.data?.numberingKey ?? key,
        id,
        title: node.children,
        counted,
        listed,
        classes,
        short,
        number
      }
      if (item.key === key) item.depth = node.depth
      const isWrapped =
        !page.setting('allHeadings') && (closest(place, isAside) || wrappers.hide(place))
      const standsApart =
        node.data?.numberingDecorative || node.data?.numberingApart || isWrapped || isContents(node)
      if (standsApart) Object.assign(item, {counted: false, listed: false, apart: true})
      found.push({node, target: page.add(item, node), appendix, bracket: bracket?.typed})
      appendix = undefined
    },
    '::appendix'(node, place) {
      const {title} = partsOf(node)
      page.startAppendix(key)
      appendix = node
      if (title.length === 0) return page.remove(place)
      page.warn(
        'invalid-setting',
        'Unexpected label on `::appendix`; put the title in a heading under it',
        node
      )
      page.replace(place, {type: 'paragraph', children: title})
    }
  }
}

function takeBracket({children}: Heading): {id: string; typed: string} | undefined {
  const last = children.at(-1)
  if (last?.type !== 'text' || !last.value.trimEnd().endsWith(']')) return undefined
  const [typed, id] = bracketId.exec(last.value.slice(-400)) ?? []
  if (!typed || !id) return undefined
  last.value = last.value.slice(0, -typed.length)
  return {id, typed}
}
