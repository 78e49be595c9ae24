// Pandoc joins a book's files, so every id is known in all of them.
import type {Page} from '@remark-numbering/core'
import type {ServicePhases} from '@remark-numbering/core/internal'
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
export function linksToIds(page: Page): Pick<ServicePhases, 'collect' | 'link'> {
  const links: Array<Link | Definition> = []
  const note = (node: Link | Definition): void => {
    // A link without text is a reference already.
    const isReference = node.type === 'link' && node.children.length === 0
    if (node.url.startsWith('#') && !isReference) links.push(node)
  }
  return {
    collect: {link: note, definition: note},
    link({reservedIds}) {
      for (const node of links.filter(({url}) => !reservedIds.has(url.slice(1)))) {
        const target = page.follow(node.url, {inLink: false, titleOf: undefined}, node)
        if (target) node.url = page.href(target)
      }
    }
  }
}
