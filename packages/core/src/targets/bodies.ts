import type {Nodes, RootContent} from 'mdast'
import {isComment} from '../tree/nodes.js'
import type {Loan} from './library.js'

/** A fresh copy of a rendered body, without what a page can hold only once. */
export function copyBody(body: readonly RootContent[]): RootContent[] {
  return body.flatMap((node): RootContent[] => {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') return []
    const {children, position: _, ...rest} = node as RootContent & {children?: RootContent[]}
    const twin = structuredClone(rest) as RootContent
    delete twin.data?.hProperties?.id
    return [children ? ({...twin, children: copyBody(children)} as RootContent) : twin]
  })
}

/** The same for another page's body. `lose` hears of each thing that works only on that page. */
export function borrowBody(loan: Loan, lose: (what: string) => void): RootContent[] {
  const adapt = (typed: RootContent): RootContent[] => {
    const node = withAddress(typed, loan)
    if (node.type === 'link' || node.type === 'image') node.url = loan.rebase(node)
    if ('children' in node) Object.assign(node, {children: node.children.flatMap(adapt)})
    const what = boundToPage(node)
    if (!what) return [node]
    if (!isComment(node)) lose(what)
    return 'children' in node ? node.children : []
  }
  return copyBody(loan.body).flatMap(adapt)
}

function withAddress(node: RootContent, {definitions}: Loan): RootContent {
  if (node.type !== 'linkReference' && node.type !== 'imageReference') return node
  const {url = '', title} = definitions.get(node.identifier) ?? {}
  const shared = {url, title, data: node.data}
  return node.type === 'linkReference'
    ? {...shared, type: 'link', children: node.children}
    : {...shared, type: 'image', alt: node.alt}
}

interface JsxElement {
  name: string | null
  attributes: Array<{type: string; value?: unknown}>
}

function boundToPage(node: Nodes): string | undefined {
  if (node.type === 'footnoteReference') return 'a footnote'
  if (/^mdx\w+Expression$/.test(node.type)) return 'an expression'
  if (!node.type.startsWith('mdxJsx')) return undefined
  const {name, attributes} = node as Nodes & JsxElement
  const hasCode = attributes.some(
    ({type, value}) => type !== 'mdxJsxAttribute' || (value && typeof value === 'object')
  )
  return hasCode || !/^[a-z][\w-]*$/.test(name ?? 'fragment') ? `\`<${name}>\`` : undefined
}
