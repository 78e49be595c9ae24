import type {NumberingBlock, Page, Target} from '@remark-numbering/core'
import type {RootContent} from 'mdast'

declare module 'mdast' {
  interface Data {
    /** A restatement that has only its head. Copies keep this, also those for another page. */
    numberingLacksBody?: boolean
  }
}

/** A restatement without a body of its own. Its last child is its head. */
export interface Restatement {
  node: NumberingBlock
  original: Target
  /** Gives a body the block's head and end. */
  frame(body: RootContent[]): RootContent[]
}

/** Copies all bodies before it fills any, as copies of copies would double at each level. */
export function repeatBodies(page: Page, restatements: readonly Restatement[]): void {
  for (const {node} of restatements) node.data = {...node.data, numberingLacksBody: true}
  const copies = restatements.map((restatement) => ({
    ...restatement,
    body: page.body(restatement.original, restatement.node).slice(1)
  }))

  for (const {node, original, frame, body} of copies) {
    if (body.length === 0) continue
    node.children = [...node.children.slice(0, -1), ...frame(body)]
    delete node.data?.numberingLacksBody
    if (body.some(lacksBody)) {
      const reason = `Cannot repeat the body of a restatement within \`#${original.item.id}\`; type that body there`
      page.hint('ignored-attribute', reason, node)
    }
  }
}

function lacksBody(node: RootContent): boolean {
  return (
    Boolean(node.data?.numberingLacksBody) || ('children' in node && node.children.some(lacksBody))
  )
}
