import {type Page, text} from '@remark-numbering/core'
import type {FootnoteDefinition, FootnoteReference, Nodes, PhrasingContent} from 'mdast'
import {SKIP, visit} from 'unist-util-visit'
import type {NumberingFootnote} from './syntax.js'

const identifierOf = (label: string): string => label.toUpperCase().toLowerCase()
const call = (identifier: string): FootnoteReference => ({
  type: 'footnoteReference',
  identifier,
  label: identifier
})

/** Turns inline notes into GFM's calls and definitions. */
export class InlineNotes {
  readonly #calls = new Map<Nodes, FootnoteReference>()
  #anonymous = 0

  constructor(readonly page: Page) {}

  /** Defines the named notes first, as `[^name]` may call one from anywhere. */
  defineNamed(): void {
    const named = this.page
      .select('numberingFootnote')
      .flatMap(({node}) => (node.type === 'numberingFootnote' && node.label ? [node] : []))
    if (named.length === 0) return
    const identifiers = new Set(named.map((node) => this.callFor(node).identifier))

    // The parser knew no definition for these calls, so they are still text.
    visit(this.page.tree, (node) => {
      if (node.type === 'link' || node.type === 'linkReference') return SKIP
      if (!('children' in node)) return undefined
      const children = node.children as PhrasingContent[]
      // In place: the definitions share these arrays.
      for (const child of children.splice(0)) {
        for (const part of child.type === 'text' && child.value.includes('[^')
          ? withCalls(child.value, identifiers)
          : [child])
          children.push(part)
      }
      return undefined
    })
  }

  callFor(node: NumberingFootnote): FootnoteReference {
    const known = this.#calls.get(node)
    if (known) return known

    const {footnotes, tree} = this.page
    let identifier = identifierOf(node.label)
    if (identifier && footnotes.has(identifier)) {
      this.page.warn(
        'duplicate-id',
        `Unexpected second footnote named \`${node.label}\`; call the first with \`[^${node.label}]\`, or rename one`,
        node
      )
    }
    while (!identifier || footnotes.has(identifier)) identifier = `note-${++this.#anonymous}`

    const {children, position} = node
    const definition: FootnoteDefinition = {
      type: 'footnoteDefinition',
      identifier,
      label: identifier,
      children: [{type: 'paragraph', children, position}],
      position
    }
    footnotes.set(identifier, definition)
    tree.children.push(definition)
    const result = call(identifier)
    this.#calls.set(node, result)
    return result
  }
}

function withCalls(value: string, identifiers: ReadonlySet<string>): PhrasingContent[] {
  return value.split(/(\[\^[^\s[\]]+\])/).flatMap((part, index): PhrasingContent[] => {
    const identifier = identifierOf(part.slice(2, -1))
    if (index % 2 === 1 && identifiers.has(identifier)) return [call(identifier)]
    return part ? [text(part)] : []
  })
}
