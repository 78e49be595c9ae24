// The page that repeats a body may be in another folder, and Markdown where the first is MDX.
import type {PhrasingContent, RootContent} from 'mdast'
import {isComment, isExpression, unravel} from '../tree/mdx.js'
import {block, phrase} from '../tree/nodes.js'
import {copyBody} from './bodies.js'
import type {OtherBody} from './page-in-book.js'

interface Jsx {
  name: string | null
  attributes: Array<{name?: string; value?: unknown}>
  children: RootContent[]
}

/** A copy of another page's body. `lose` hears of each thing that works only on that page. */
export function copyOtherBody(
  other: OtherBody,
  keepsIds: boolean,
  lose: (what: string) => void
): RootContent[] {
  const adaptAll = (nodes: RootContent[]): RootContent[] => nodes.flatMap(unravel).flatMap(adapt)

  function adapt(typed: RootContent): RootContent[] {
    const node = withAddress(typed, other)
    if (node.type === 'link' || node.type === 'image') node.url = other.addressOf(node)
    if ('children' in node) Object.assign(node, {children: adaptAll(node.children)})
    if (isJsx(node)) return fromJsx(node, lose)

    const what = boundToPage(node, other)
    if (!what) return [node]
    if (!isComment(node) && !isHtmlComment(node)) lose(what)
    return []
  }
  return adaptAll(copyBody(other.body, keepsIds))
}

function boundToPage(node: RootContent, {takesHtml}: OtherBody): string | undefined {
  if (node.type === 'footnoteReference') return 'a footnote'
  if (node.type === 'html' && !takesHtml) return 'raw HTML'
  return isExpression(node) ? 'an expression' : undefined
}

function withAddress(node: RootContent, {definitions}: OtherBody): RootContent {
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return node
  const {url = '', title} = definitions.get(node.identifier) ?? {}
  const shared = {url, title, data: node.data}
  return node.type === 'linkReference'
    ? {...shared, type: 'link', children: node.children}
    : {...shared, type: 'image', alt: node.alt}
}

const isHtmlComment = (node: RootContent): boolean =>
  node.type === 'html' && /^<!--.*-->$/s.test(node.value)
const isJsx = (node: RootContent): node is RootContent & Jsx => node.type.startsWith('mdxJsx')

/** An HTML element becomes a node that every pipeline can write. Of the rest, the content stays. */
function fromJsx(node: RootContent & Jsx, lose: (what: string) => void): RootContent[] {
  const {name, attributes, children}: Jsx = node
  if (name === null) return children
  const isPlain = attributes.every(
    ({name = '', value}) => /^[\w-]+$/.test(name) && (!value || typeof value === 'string')
  )
  if (!isPlain || !/^[a-z][\w-]*$/.test(name)) {
    lose(`\`<${name}>\``)
    return children
  }
  const properties = Object.fromEntries(
    attributes.flatMap(({name, value}) => (name === 'id' ? [] : [[name, value ?? true]]))
  )
  return String(node.type) === 'mdxJsxFlowElement'
    ? [block(name, properties, children)]
    : [phrase(name, properties, children as PhrasingContent[])]
}
