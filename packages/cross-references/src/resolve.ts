import type {Collectors, Page, Resolvers} from '@remark-numbering/core'
import type {Definition, Link, RootContent} from 'mdast'
import {referenceTo} from './lists.js'
import {plainStyle, readReference} from './syntax.js'
import {noteTypedText} from './typed-text.js'

export const collectors: Collectors = {
  ':ref'(node, place) {
    if (node.children.length > 0) noteTypedText(place)
  },
  link(node, place) {
    if (node.children.length === 0 && node.url.includes('#')) noteTypedText(place)
  }
}

/** Only an address with a fragment, and without a scheme, can name a target. */
function relinked(page: Page, node: Link | Definition): RootContent[] | undefined {
  const url = /^[^:#]*#./.test(node.url) && page.relink(node.url, node)
  return url ? [Object.assign(node, {url})] : undefined
}

export function resolvers(page: Page): Resolvers {
  return {
    ':ref'(node, spot) {
      // Without a label it came from the pipeline's own `remark-directive`, and is not ours.
      if (node.children.length === 0) return undefined
      const {ids, style} = readReference(page, node, spot)
      const context = {page, spot, style, at: node, typed: node.data?.numberingTyped}
      return referenceTo(
        context,
        ids.map((id) => page.refer(id, spot, node))
      )
    },
    definition: (node) => relinked(page, node),
    link(node, spot) {
      if (node.children.length > 0) return relinked(page, node)
      const target = page.follow(node.url, spot, node)
      if (!target) {
        if (/^(?:[^:#]*\.(?:mdx?|[qR]md))?#./.test(node.url) && !spot.titleOf) {
          const reason = `Unexpected empty link to \`${node.url}\`, which shows nothing as no element has that id; mend the id, or give the link a text`
          page.hint('near-miss', reason, node)
        }
        return undefined
      }
      const context = {
        page,
        spot,
        style: plainStyle(page),
        at: node,
        typed: node.data?.numberingTyped
      }
      const nodes = referenceTo(context, [target])
      if (node.title && nodes[0]?.type === 'link') nodes[0].title = node.title
      return nodes
    }
  }
}
