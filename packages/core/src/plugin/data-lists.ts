import type {List, ListItem, RootContent} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import {toString as toText} from 'mdast-util-to-string'
import {decodeString} from 'micromark-util-decode-string'
import type {Page} from '../page/page.js'
import {partsOf} from '../syntax/directive-parts.js'
import type {Place} from '../tree/place.js'
import type {Context} from './service.js'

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
  {page, editor}: Context,
  place: Place,
  shape: string,
  fits: (item: DataItem) => boolean
): DataItem[] {
  const directive = place.node as ContainerDirective
  const {body} = partsOf(directive)
  const items: DataItem[] = []
  const read = (child: ListItem): boolean => {
    const item = readItem(child)
    return item !== undefined && fits(item) && items.push(item) > 0
  }

  const firstUnread = body.findIndex((node) => {
    if (node.type === 'list') node.children = node.children.filter((child) => !read(child))
    return node.type !== 'list' || node.children.length > 0
  })
  const rest = firstUnread < 0 ? [] : body.slice(firstUnread)
  editor.unwrap(directive, rest)

  const [first] = rest
  if (first) {
    const reason = `Unexpected content in \`${directive.name}\`, expected only a list of ${shape} before its closing fence`
    page.warn('invalid-setting', reason, (first.type === 'list' && first.children[0]) || first)
    reparse(page, rest)
  }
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
function reparse(page: Page, nodes: RootContent[]): void {
  for (const node of nodes) {
    if (node.type === 'paragraph') {
      node.children = node.children.flatMap((child) =>
        child.type === 'numberingLiteral' ? page.parseInline(child.value, child) : [child]
      )
    } else if ('children' in node && node.type !== 'containerDirective')
      reparse(page, node.children)
  }
}
