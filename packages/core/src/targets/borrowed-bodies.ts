// The page that repeats a body may be in another folder, and Markdown where the first is MDX.
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import {block, isBlank, isComment, phrase} from '../tree/nodes.js'
import {copyBody} from './bodies.js'
import type {Loan} from './library.js'

interface Jsx {
  name: string | null
  attributes: Array<{name?: string; value?: unknown}>
  children: RootContent[]
}

/** A copy of another page's body. `lose` hears of each thing that works only on that page. */
export function borrowBody(loan: Loan, lose: (what: string) => void): RootContent[] {
  function adapt(typed: RootContent): RootContent[] {
    const node = withAddress(typed, loan)
    if (node.type === 'link' || node.type === 'image') node.url = loan.rebase(node)
    if (node.type === 'paragraph' && holdsOnlyJsx(node))
      return node.children.filter((child) => !isBlank(child)).flatMap(adapt)
    if ('children' in node) Object.assign(node, {children: node.children.flatMap(adapt)})
    if (isJsx(node)) return fromJsx(node, lose)

    if (node.type === 'footnoteReference') lose('a footnote')
    else if (node.type === 'html' && !loan.takesHtml) {
      if (!/^<!--.*-->$/s.test(node.value)) lose('raw HTML')
    } else if (!isExpression(node)) return [node]
    else if (!isComment(node)) lose('an expression')
    return []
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

const isExpression = ({type}: RootContent): boolean => /^mdx\w+Expression$/.test(type)
const isJsx = (node: RootContent): node is RootContent & Jsx => node.type.startsWith('mdxJsx')

/** MDX drops such a paragraph when it compiles, so that `<li>a</li>` can be a line. */
function holdsOnlyJsx(node: Paragraph): boolean {
  const isMarkup = (child: RootContent): boolean => isJsx(child) || isExpression(child)
  return (
    node.children.some(isMarkup) &&
    node.children.every((child) => isMarkup(child) || isBlank(child))
  )
}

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
