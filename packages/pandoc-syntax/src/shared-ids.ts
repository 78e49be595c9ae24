// Pandoc joins a book's files, so every id is known in all of them.
import type {Page, Phases} from '@remark-numbering/core'
import {addForeignIds} from '@remark-numbering/core/internal'
import type {Definition, Link} from 'mdast'

/** The id that Pandoc gives a heading without one. */
export function implicitId(title: string): string {
  const words = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\s_.-]/gu, '')
    .trim()
  return words.replace(/\s+/g, '-').replace(/^\P{L}+/u, '') || 'section'
}

/** Points each `[text](#id)` at the page that has the id. */
export function linksToIds(page: Page): Pick<Phases, 'collect' | 'link'> {
  const links: Array<Link | Definition> = []
  const note = (node: Link | Definition): void => {
    // A link without text is a reference already.
    const isReference = node.type === 'link' && node.children.length === 0
    if (node.url.startsWith('#') && !isReference) links.push(node)
  }
  return {
    collect: {link: note, definition: note},
    link() {
      if (links.length === 0) return
      const own = new Set<string>()
      const holders = page.select(
        'html',
        'numberingBlock',
        'mdxJsxFlowElement',
        'mdxJsxTextElement'
      )
      for (const {node} of holders) addForeignIds(own, node)
      for (const node of links.filter(({url}) => !own.has(url.slice(1)))) {
        const target = page.follow(node.url, {inLink: false, titleOf: undefined}, node)
        if (target) node.url = page.href(target)
      }
    }
  }
}
