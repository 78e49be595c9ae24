import {
  type Attributes,
  block,
  closest,
  type Item,
  type NumberingBlock,
  type NumberingPhrase,
  type Page,
  type Place,
  phrase,
  type Target
} from '@remark-numbering/core'
import type {Nodes, PhrasingContent, RootContent} from 'mdast'

declare module 'mdast' {
  interface Data {
    /** The plugin for footnotes puts the notes that are called in it at its foot. */
    numberingNotesBelow?: boolean
  }
}

export interface Found {
  figure: NumberingBlock
  figcaption: NumberingPhrase
  target: Target
  /** Its content stands in a grid of so many columns. */
  columns?: number | undefined
}

/** What a figure is made of. */
export interface Draft {
  key: string
  title: PhrasingContent[]
  attributes: Attributes
  content: RootContent[]
  aliases?: string[] | undefined
  /** The figure that it is a lettered part of. */
  whole?: Target | undefined
}

export const captionKeys = ['short', 'note', 'continues', 'number']
export const tableKeys = [...captionKeys, 'footnotes']
export const imageKeys = [...captionKeys, 'kind', 'width', 'height']

export const blockKeys = [...imageKeys, 'footnotes', 'columns']

const keysByName = new Map([
  ['figure', 'figures'],
  ['table', 'tables'],
  ['listing', 'code'],
  ['listings', 'code']
])

/** Makes a page's figures, and knows which of them the walk is in. */
export class Figures {
  readonly found: Found[] = []
  /** Figures whose content does not count on its own. */
  readonly wrappers = new Map<Nodes, Target>()
  /** The same in raw HTML, where a figure's content stands beside its tags. */
  readonly openInHtml: Target[] = []
  /** Figures whose captioned tables or listings are lettered. */
  readonly withParts = new Set<Target>()
  readonly componentParts = new Set<Nodes>()

  constructor(readonly page: Page) {}

  around(place: Place): Target | undefined {
    const wrapper = this.wrappers.size > 0 && closest(place, (node) => this.wrappers.has(node))
    return wrapper ? this.wrappers.get(wrapper.node) : this.openInHtml.at(-1)
  }

  make({key, title, attributes, content, aliases, whole}: Draft, at: Nodes): Found {
    const {page} = this
    const {id, counted, listed, classes, short, number, values} = attributes
    const item: Item = {key, id, title, aliases, counted, listed, classes, short, number}
    if (values.kind) Object.assign(item, this.#kind(values.kind, at))
    const continued = values.continues?.replace(/^#/, '').replaceAll('\\_', '_').normalize()
    if (continued !== undefined)
      item.follows = {id: continued, attribute: 'continues', repeats: true}
    const target = page.add(whole ? asPartOf(whole, item) : item, at)

    const figcaption = phrase('figcaption', {}, title)
    const isOnTop = page.captionPosition(target.key) === 'top'
    const children = isOnTop ? [figcaption, ...content] : [...content, figcaption]
    if (values.note)
      children.push(phrase('p', {className: ['numbering-note']}, page.parseInline(values.note, at)))
    const result = {figure: block('figure', {}, children), figcaption, target}
    if (this.#keepsNotes(values.footnotes, at))
      result.figure.data = {...result.figure.data, numberingNotesBelow: true}
    this.found.push(result)
    return result
  }

  #keepsNotes(typed: string | undefined, at: Nodes): boolean {
    if (typed === undefined || typed === 'below') return typed === 'below'
    const reason = `Unexpected \`footnotes=${typed}\`, which does nothing; write \`footnotes=below\` for notes under the table`
    this.page.hint('ignored-attribute', reason, at)
    return false
  }

  #kind(kind: string, at: Nodes): Pick<Item, 'key' | 'like'> {
    const {page} = this
    const own = keysByName.get(kind) ?? kind
    if (page.language.word('figure') && !page.language.word(page.termOf(own))) {
      const reason = `Unexpected \`kind=${kind}\`, which has no name, so its label is a bare number; add the entry \`${kind}\` to the table \`std\` in \`localization\``
      page.hint('missing-translation', reason, at)
    }
    return {key: own, like: 'figures'}
  }
}

/** A part has a letter only if its whole has a number, and is itself no part. */
export function asPartOf(whole: Target, item: Item): Item {
  const {key, like, counted, parent} = whole.item
  return {
    ...item,
    key,
    like,
    parent: whole,
    partKey: 'subfigures',
    listed: false,
    counted: item.counted !== false && counted !== false && !parent
  }
}
