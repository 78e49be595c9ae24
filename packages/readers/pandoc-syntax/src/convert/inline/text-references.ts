import {type Context, limits} from '@remark-numbering/core/internal'
import type {PhrasingContent, Root} from 'mdast'
import {textOf, toolOf} from '../../project/tool.js'
import type {Typed} from '../../syntax/nodes.js'
import {trim} from '../directives.js'

interface Text {
  nodes: PhrasingContent[]
  size: number
}

const definition = /(?<=^|\n\r?\n)(\(ref:[^\s()]+\)) +(\S.*)/g

/** bookdown's `(ref:name)`, which stands for the rest of the paragraph that starts with it. */
export class TextReferences {
  readonly #texts = new Map<string, Text>()
  #inserted = 0

  #others: Map<string, string> | undefined
  #isInOther = false

  constructor(readonly context: Context) {}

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
    if (this.#isInOther) return undefined
    const {page} = this.context
    const found = this.#texts.get(node.value) ?? this.#fromOtherFile(node)
    if (!found) {
      const reason = `Cannot find the text of \`${node.value}\`; start a paragraph of this page with it`
      page.warn('unknown-reference', reason, node)
      return undefined
    }
    const wasWithinLimit = this.#inserted <= limits.expansion
    this.#inserted += found.size
    if (this.#inserted <= limits.expansion) return structuredClone(found.nodes)
    if (wasWithinLimit) {
      const reason = `Unexpected text references of over ${limits.expansion} characters; the rest stay as typed`
      page.warn('limit', reason, node)
    }
    return undefined
  }

  /** bookdown joins a book's files, so a text may be defined in any of them. */
  #fromOtherFile(node: Typed<'pandocTextReference'>): Text | undefined {
    const {context} = this
    this.#others ??= new Map(
      (toolOf(context)?.files ?? [])
        .flatMap((name) => [...textOf(context, name).matchAll(definition)])
        .map(([, name = '', source = '']): [string, string] => [name, source])
        .reverse()
    )
    const source = this.#others.get(node.value)
    if (source === undefined) return undefined
    this.#isInOther = true
    const text = {nodes: context.page.parseInline(source, node), size: source.length}
    this.#isInOther = false
    this.#texts.set(node.value, text)
    return text
  }
}
