import type {List, ListItem, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {toString as toText} from 'mdast-util-to-string'
import {decodeString} from 'micromark-util-decode-string'
import {block} from '../nodes.js'
import type {Page} from '../page.js'
import type {Place} from '../types.js'
import {partsOf} from './directive-parts.js'

/** An item of a list of data: `- key: value`, or `- key` with a list under it. */
export interface DataItem {
  node: ListItem
  key: string
  /** As typed, without quotes around it. */
  value: string | undefined
  items: DataItem[]
}

/**
 * Reads the lists in a `data` directive and takes it off the page. What is not data, such as the
 * text after a forgotten closing fence, is reported and stays on the page.
 */
export function readDataBody(
  page: Page,
  place: Place,
  shape: string,
  fits: (item: DataItem) => boolean
): DataItem[] {
  const directive = place.node as Directives
  const items: DataItem[] = []
  const rest: RootContent[] = []

  for (const node of partsOf(directive).body) {
    if (node.type !== 'list' || rest.length > 0) {
      rest.push(node)
      continue
    }
    const unread = node.children.filter((child) => {
      const item = readItem(child)
      return !(item && fits(item) && items.push(item))
    })
    if (unread.length > 0) rest.push({...node, children: unread, position: unread[0]?.position})
  }

  if (rest[0]) {
    page.warn(
      'invalid-setting',
      `Unexpected content in \`${directive.name}\`, expected only a list of ${shape} before its closing fence`,
      rest[0]
    )
    page.replace(place, block('div', {}, reparsed(page, rest)))
  } else page.remove(place)
  return items
}

function readItem(node: ListItem): DataItem | undefined {
  const [first, ...lists] = node.children
  if (first?.type !== 'paragraph' || !lists.every((child): child is List => child.type === 'list'))
    return undefined
  const items = lists.flatMap((list) => list.children.map(readItem))
  if (!items.every((item) => item !== undefined)) return undefined

  const line = toText(first)
  // A key may hold a colon when a space follows the real one.
  const spaced = line.search(/:(?:\s|$)/)
  const colon = spaced < 0 ? line.indexOf(':') : spaced
  const value = colon < 0 ? undefined : line.slice(colon + 1).trim()
  const key = decodeString(colon < 0 ? line : line.slice(0, colon)).trim()
  return {node, key, value: value?.replace(/^(["'])(.*)\1$/s, '$2'), items}
}

/** List items in the directive were kept as typed; on the page they are Markdown again. */
function reparsed(page: Page, nodes: RootContent[]): RootContent[] {
  for (const node of nodes) {
    if (node.type === 'paragraph') {
      node.children = node.children.flatMap((child) =>
        child.type === 'numberingLiteral' ? page.parseInline(child.value, child) : [child]
      )
    } else if ('children' in node && node.type !== 'containerDirective')
      reparsed(page, node.children)
  }
  return nodes
}
