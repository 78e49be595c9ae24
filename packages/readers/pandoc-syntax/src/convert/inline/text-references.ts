import type {Page} from '@remark-numbering/core'
import {limits} from '@remark-numbering/core/internal'
import type {PhrasingContent, Root} from 'mdast'
import type {Typed} from '../../syntax/nodes.js'
import {trim} from '../directives.js'

/** bookdown's `(ref:name)`, which stands for the rest of the paragraph that starts with it. */
export class TextReferences {
  readonly #texts = new Map<string, {nodes: PhrasingContent[]; size: number}>()
  #inserted = 0

  constructor(readonly page: Page) {}

  takeDefinitions(tree: Root): void {
    tree.children = tree.children.filter((node) => {
      if (node.type !== 'paragraph') return true
      const [name, gap] = node.children
      const isDefinition =
        name?.type === 'pandocTextReference' && gap?.type === 'text' && /^\s/.test(gap.value)
      if (!isDefinition || this.#texts.has(name.value)) return true
      const {start, end} = node.position ?? {}
      const size = (end?.offset ?? 0) - (start?.offset ?? 0)
      this.#texts.set(name.value, {nodes: trim(node.children.slice(1)), size})
      return false
    })
  }

  /** A copy of the text. Nothing, and a message, if there is none. */
  expand(node: Typed<'pandocTextReference'>): PhrasingContent[] | undefined {
    const found = this.#texts.get(node.value)
    if (!found) {
      const reason = `Cannot find the text of \`${node.value}\`; start a paragraph of this page with it`
      this.page.warn('unknown-reference', reason, node)
      return undefined
    }
    const wasWithinLimit = this.#inserted <= limits.expansion
    this.#inserted += found.size
    if (this.#inserted <= limits.expansion) return structuredClone(found.nodes)
    if (wasWithinLimit) {
      const reason = `Unexpected text references of over ${limits.expansion} characters; the rest stay as typed`
      this.page.warn('limit', reason, node)
    }
    return undefined
  }
}
