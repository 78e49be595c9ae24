// A block with `collapse` is a closed `<details>`.
import {type NumberingBlock, phrase, propertiesOf} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'

/** A paragraph, because the hosts' search indexes skip nodes that they do not know. */
export function summaryOf(head: PhrasingContent[]): RootContent {
  return {type: 'paragraph', children: withoutReferences(head), data: {hName: 'summary'}}
}

/** A summary is a control, and screen readers do not reach a link inside one. */
function withoutReferences(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.flatMap((node) => {
    if (!('children' in node)) return node
    const isReference = String(node.data?.hProperties?.className).includes('numbering-ref')
    const children = withoutReferences(node.children)
    return isReference ? children : {...node, children}
  })
}

/** A browser opens `<details>` for a link to its content, but not for one to itself. */
export function moveIdInside(node: NumberingBlock): void {
  const {id} = propertiesOf(node)
  delete propertiesOf(node).id
  const anchor = id ? [phrase('span', {id, className: ['numbering-anchor']}, [])] : []
  // A host may have put an anchor of its own first.
  const at = node.children.findIndex(({data}) => data?.hName === 'summary')
  node.children.unshift(...node.children.splice(at, 1), ...anchor)
}
