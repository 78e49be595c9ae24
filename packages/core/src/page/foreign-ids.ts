import type {Nodes} from 'mdast'
import type {Page} from './page.js'

interface JsxAttribute {
  name?: string
  value?: unknown
}

/** Adds the ids that a node has from its author's HTML or JSX, or from another plugin. */
export function addForeignIds(page: Page, ids: Set<string>, node: Nodes): void {
  const own = node.data?.hProperties?.id
  if (typeof own === 'string' && node.type !== 'heading') ids.add(own)

  if (node.type === 'html' && /\sid\s*=/i.test(node.value)) {
    for (const {attributes} of page.parseHtml(node.value)) {
      const id = attributes.get('id')
      if (id) ids.add(id)
    }
  } else if (node.type.startsWith('mdxJsx')) {
    const {name, attributes} = node as unknown as {name: string | null; attributes: JsxAttribute[]}
    const id = attributes.find((attribute) => attribute.name === 'id')?.value
    // A component's `id` may mean anything.
    if (typeof id === 'string' && /^[a-z]/.test(name ?? '')) ids.add(id)
  }
}
