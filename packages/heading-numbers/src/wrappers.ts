import {closest, type Page, type Place} from '@remark-numbering/core'
import type {Html, Nodes} from 'mdast'

/** A component, or a host's directive before or after the host has read it. */
function isWrapper(node: Nodes): boolean {
  if (node.type === 'numberingBlock') return false
  return (
    node.type === 'containerDirective' ||
    node.type.startsWith('mdxJsx') ||
    Boolean(node.data?.hName)
  )
}

/** Knows the headings in tabs, admonitions and `<details>`, which `article` and `book` do not count. */
export class Wrappers {
  readonly #page: Page
  #hasDetails = false
  #hidden: ReadonlySet<Nodes> | undefined

  constructor(page: Page) {
    this.#page = page
  }

  see({value}: Html): void {
    this.#hasDetails ||= /<details\b/i.test(value)
  }

  hide(heading: Place): boolean {
    if (!this.#page.likeLatex || !(this.#hasDetails || closest(heading, isWrapper))) return false
    this.#hidden ??= this.#findHidden()
    return this.#hidden.has(heading.node)
  }

  /** A wrapper that holds all the headings is the page's layout, and hides none. */
  #findHidden(): Set<Nodes> {
    const innermost = new Map<Nodes, object | undefined>()
    const sizes = new Map<object, number>()
    const details: object[] = []
    for (const place of this.#page.select('heading', 'html')) {
      if (place.node.type === 'html') {
        for (const piece of this.#page.parseHtml(place.node.value)) {
          if (piece.name === 'details') details.push(piece)
          if (piece.name === '/details') details.pop()
        }
        continue
      }
      const around: object[] = details.slice(-1)
      for (let above = place.parent; above; above = above.parent)
        if (isWrapper(above.node)) around.push(above.node)
      for (const wrapper of around) sizes.set(wrapper, (sizes.get(wrapper) ?? 0) + 1)
      innermost.set(place.node, around[0])
    }
    const hidden = [...innermost].filter(
      ([, wrapper]) => wrapper && sizes.get(wrapper) !== innermost.size
    )
    return new Set(hidden.map(([heading]) => heading))
  }
}
