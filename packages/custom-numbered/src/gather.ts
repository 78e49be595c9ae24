// Hidden blocks, and the lists that show blocks whole: `::listof[solutions]{bodies}`.
// A hidden block is counted and rendered where it is typed, and a list shows a copy of it.
import {
  block,
  type Item,
  type NumberingBlock,
  type Page,
  type Place,
  propertiesOf,
  type Target
} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import {moveIdInside} from './fold.js'
import {frameOf} from './frame.js'

interface Bodies {
  key: string
  scope: 'page' | 'book'
}

declare module 'mdast' {
  interface Data {
    /** The plugin for contents has made this element for the blocks of a key. */
    numberingBodies?: {key: string; scope: 'page' | 'book'}
    /** The plugin for footnotes puts the notes that are called in it at its foot. */
    numberingNotesBelow?: boolean
  }
}

/** The key of the data by which a page tells its book that it shows these blocks. */
const dataKey = (key: string): string => `bodies of ${key}`

export class Gathering {
  readonly #lists = new Map<NumberingBlock, Bodies>()
  /** Each hidden block, with the `order` of the last target in it. */
  readonly #hidden = new Map<Target, number>()

  constructor(readonly page: Page) {}

  see(node: NumberingBlock): void {
    const bodies = node.data?.numberingBodies
    if (!bodies) return
    this.#lists.set(node, bodies)
    if (bodies.scope === 'book') this.page.addData(dataKey(bodies.key), true)
  }

  /** Gives what takes a block off the page, once its content has been collected. */
  hide(place: Place, target: Target): () => void {
    const {page} = this
    const {node} = place
    // Its notes go where it goes.
    node.data = {...node.data, numberingNotesBelow: true}
    this.#hidden.set(target, target.order)
    return () => {
      this.#hidden.set(target, page.targets().length)
      page.tree.children.push(...definitionsIn(node))
      page.remove(place)
    }
  }

  /** Tells the targets that this page does not show where they may be found. */
  markHidden(): void {
    if (this.#hidden.size === 0) return
    const all = this.page.targets()
    const shown = new Set(Array.from(this.#lists.values(), ({key}) => key))
    for (const [{item, order}, last] of this.#hidden) {
      const key = item.listKey ?? item.key
      const idPrefix = item.id ?? item.follows?.id ?? this.page.file.stem ?? ''
      const isShown = shown.has(key) || shown.has(item.key)
      const hidden: Item['hidden'] = isShown ? undefined : {shownBy: dataKey(key), idPrefix}
      for (const target of all.slice(order - 1, last)) Object.assign(target.item, {hidden})
    }
  }

  /** Copies all blocks before it fills any list, as a block may hold a list. */
  fill(): void {
    const {page} = this
    const placed = new Set<Target>()
    const filled = Array.from(this.#lists, ([list, {key, scope}]) => {
      const targets = page.targets(key, scope)
      if (targets.some(({item}) => !item.body)) {
        const reason = `Unexpected \`bodies\` on the list of \`${key}\`, which shows only theorem-like blocks; remove it for a list of links`
        page.hint('ignored-attribute', reason, list)
      }
      return {list, blocks: targets.flatMap((target) => this.#copy(target, list, placed))}
    })
    for (const {list, blocks} of filled) list.children = list.children.concat(blocks)
  }

  /** The first copy of a hidden block, on the page that its links lead to, has its ids. */
  #copy(target: Target, at: Nodes, placed: Set<Target>): RootContent[] {
    const {page} = this
    const {item, key, number} = target
    const head = item.body?.[0]?.data?.numberingHead
    if (!head) return []
    const keepsIds = head.isHidden && !placed.has(target) && page.href(target).startsWith('#')
    placed.add(target)
    const [heading, ...body] = page.body(target, at, {keepsIds})
    const title = heading?.type === 'numberingPhrase' ? heading.children : []
    const node = block(
      head.isFolded ? 'details' : 'div',
      {className: ['numbering-theorem'], dataBlock: item.term},
      frameOf(page, target, head, title)(body)
    )
    if (keepsIds) page.mark(target, node)
    else {
      const className = ['numbering-theorem', ...(item.classes ?? [])]
      Object.assign(propertiesOf(node), {className, dataKind: key, dataNumber: number})
    }
    if (head.isFolded) moveIdInside(node)
    return [node]
  }
}

/** They hold for the whole page, so they must stay on it. */
function definitionsIn(node: Nodes): RootContent[] {
  if (node.type === 'definition' || node.type === 'footnoteDefinition') return [node]
  return 'children' in node ? node.children.flatMap(definitionsIn) : []
}
