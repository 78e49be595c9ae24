import type {Root} from 'hast'
import {visit} from 'unist-util-visit'

/**
 * A site may show `a` as Next's `Link`, which would add the base path a second time. So a link that
 * the suite has made stays a plain element, in the way that MDX marks one that is typed as JSX.
 */
export function rehypePlainLinks({basePath}: {basePath: string}): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'element', (node) => {
      const {href, className} = node.properties
      const isOurs = !node.position || String(className).includes('numbering-ref')
      if (node.tagName === 'a' && isOurs && String(href).startsWith(basePath))
        node.data = Object.assign(node.data ?? {}, {_mdxExplicitJsx: true})
    })
  }
}
