// `remark-toc` reads headings for itself, before or after they are numbered.
import {numberLead, type Page, type Place, type Syntax} from '@remark-numbering/core'
import GithubSlugger, {slug} from 'github-slugger'
import type {Heading, Link, Nodes} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Processor} from 'unified'
import type {Found} from './collect.js'

export interface TocOptions {
  heading?: string | null
  prefix?: string | null
}

/** The options of the processor's `remark-toc`, if it has one. */
export function findToc({attachers}: Processor): TocOptions | undefined {
  const entry = attachers.find(([plugin]) => plugin.name === 'remarkToc')
  return entry && entry[1] !== false ? ((entry[1] as TocOptions | undefined) ?? {}) : undefined
}

/** Keeps a heading's `{#id}` and `{-}` out of the text that earlier plugins see. */
export const hiddenMarks: NonNullable<Syntax['fromMarkdown']>['exit'] = {
  atxHeadingText() {
    const {children} = this.stack.at(-1) as Heading
    for (const node of children.toReversed()) {
      if (node.type === 'numberingId') node.value = ''
      else if (node.type === 'text' && node !== children.at(-1)) node.value = node.value.trimEnd()
      if (!('value' in node) || node.value) break
    }
  }
}

/** One page's contents, as `remark-toc` made them or will. */
export class Toc {
  readonly #page: Page
  readonly #title: Nodes | undefined
  readonly #entries = new Map<Link, Nodes | undefined>()

  constructor(page: Page, {heading, prefix}: TocOptions) {
    this.#page = page
    const title = new RegExp(`^(?:${heading || '(?:table[ -]of[ -])?contents?|toc'})$`, 'i')
    const slugger = new GithubSlugger()
    const byUrl = new Map<string, Nodes>()
    let place: Place | undefined
    for (const found of page.select('heading')) {
      const words = toText(found.node, {includeImageAlt: false})
      byUrl.set(
        `#${prefix ?? ''}${slugger.slug(String(found.node.data?.hProperties?.id ?? words))}`,
        found.node
      )
      if (title.test(words)) place ??= found
    }
    this.#title = place?.node
    const list = place?.parent?.node.children[place.index + 1]
    for (const link of list?.type === 'list' ? linksIn(list) : []) {
      link.children = link.children.filter(({type}) => type !== 'numberingId')
      this.#entries.set(link, byUrl.get(link.url))
    }
  }

  /** With a number, `remark-toc` would not know its heading. */
  isTitle(node: Heading): boolean {
    return node === this.#title
  }

  /** Mends the entries that are there, and gives those to come something to lead to. */
  link(found: readonly Found[]): void {
    const page = this.#page
    if (!this.#title || !found.some(({target}) => (target.number ?? target.item.id) !== undefined))
      return
    const targets = new Map<Nodes | undefined, Found['target']>(
      found.map(({node, target}) => [node, target])
    )
    for (const [link, heading] of this.#entries) {
      const target = targets.get(heading)
      if (!target) continue
      const {number} = target
      link.url = page.href(target)
      link.children = [
        ...(number === undefined ? [] : numberLead(number, page.language)),
        ...page.title(target)
      ]
    }
    if (this.#entries.size > 0) return
    for (const {node, target} of found) {
      const id = slug(target.id)
      // An empty link, as `remark-toc` leaves that out of its entry.
      const anchor: Link = {
        type: 'link',
        url: '',
        children: [],
        data: {hName: 'span', hProperties: {id, href: undefined}}
      }
      if (id !== target.id) node.children.push(anchor)
    }
  }
}

function linksIn(node: Nodes): Link[] {
  if (node.type === 'link') return [node]
  return 'children' in node ? node.children.flatMap(linksIn) : []
}
