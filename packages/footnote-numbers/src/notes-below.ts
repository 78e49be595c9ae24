// The notes that stand under the table, or other element, in which they are called.
import {
  block,
  closest,
  type NumberingBlock,
  numberSpan,
  type Page,
  type Place,
  phrase,
  type Resolvers,
  type Target,
  text
} from '@remark-numbering/core'
import type {
  FootnoteDefinition,
  FootnoteReference,
  Literal,
  Nodes,
  Parents,
  RootContent
} from 'mdast'

interface NumberingNoteCall extends Literal {
  type: 'numberingNoteCall'
}

declare module 'mdast' {
  interface Data {
    /** The notes that are called in it stand at its foot. */
    numberingNotesBelow?: boolean
  }
  interface PhrasingContentMap {
    numberingNoteCall: NumberingNoteCall
  }
  interface RootContentMap {
    numberingNoteCall: NumberingNoteCall
  }
}

export const notesKey = 'tableNotes'

interface Notes {
  list: NumberingBlock
  byDefinition: Map<FootnoteDefinition, {node: NumberingBlock; target: Target}>
}

export class NotesBelow {
  readonly #byHolder = new Map<Parents, Notes>()
  readonly #calls = new Map<Nodes, Target>()

  constructor(readonly page: Page) {}

  /** Takes a call if it is in an element that keeps its notes, and tells whether it is. */
  take(place: Place<FootnoteReference>): boolean {
    const {page} = this
    const holder = closest(place, ({data}) => data?.numberingNotesBelow === true)?.node
    const definition = holder && page.footnotes.get(place.node.identifier)
    if (!definition) return false

    const {list, byDefinition} = this.#notesOf(holder)
    let note = byDefinition.get(definition)
    if (!note) {
      const item = {
        key: notesKey,
        // A call is of no use without a mark.
        format: page.isNumbered(notesKey) ? undefined : 'a',
        first: byDefinition.size === 0 ? 1 : undefined,
        fallbackId: definition.identifier
      }
      // A copy, as the note may be called elsewhere too. The walk comes to it later.
      const node = block('div', {}, structuredClone(definition.children))
      note = {node, target: page.add(item, place.node)}
      byDefinition.set(definition, note)
      list.children.push(node)
    }
    const call: NumberingNoteCall = {type: 'numberingNoteCall', value: ''}
    this.#calls.set(call, note.target)
    page.replace(place, call)
    return true
  }

  #notesOf(holder: Parents): Notes {
    const known = this.#byHolder.get(holder)
    if (known) return known
    const list = block('div', {className: ['numbering-notes']}, [])
    const notes = {list, byDefinition: new Map()}
    this.#byHolder.set(holder, notes)
    ;(holder.children as RootContent[]).push(list)
    return notes
  }

  /** Removes the definitions that have been copied, but for those that are footnotes too. */
  dropDefinitions(footnotes: ReadonlyMap<FootnoteDefinition, Target>): void {
    if (this.#byHolder.size === 0) return
    const copied = new Set<Nodes>(
      [...this.#byHolder.values()]
        .flatMap(({byDefinition}) => [...byDefinition.keys()])
        .filter((definition) => !footnotes.has(definition))
    )
    for (const place of this.page.select('footnoteDefinition'))
      if (copied.has(place.node)) this.page.remove(place)
  }

  readonly resolve: Resolvers['numberingNoteCall'] = (call, {inLink, titleOf}) => {
    const target = this.#calls.get(call)
    if (!target || titleOf) return []
    const children = [text(target.marker ?? '')]
    const url = inLink ? '' : this.page.href(target)
    const data = {hProperties: {className: ['numbering-ref'], role: 'doc-noteref'}}
    return [phrase('sup', {}, url ? [{type: 'link', url, children, data}] : children)]
  }

  render(): void {
    for (const [holder, {list, byDefinition}] of this.#byHolder) {
      for (const {node, target} of byDefinition.values()) {
        const mark = phrase('sup', {}, [numberSpan(target.marker ?? '', this.page.language)])
        const [first] = node.children
        if (first?.type === 'paragraph') first.children.unshift(mark, text(' '))
        else node.children.unshift({type: 'paragraph', children: [mark]})
        this.page.mark(target, node)
      }
      // They come before a caption that is under the table.
      const children = holder.children as RootContent[]
      const caption = children.findLastIndex(({data}) => data?.hName === 'figcaption')
      const isUnder = children.slice(0, caption).some(({type}) => type === 'table')
      if (caption > 0 && isUnder)
        children.splice(caption, 0, ...children.splice(children.indexOf(list), 1))
    }
  }
}
