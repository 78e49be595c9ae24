import {slug} from 'github-slugger'
import type {Heading, Nodes, Parents, RootContent} from 'mdast'
import {block, isParent} from '../tree/nodes.js'
import {search} from '../tree/search.js'
import type {Host} from './host.js'

export function nextraHost(base: Host): Host {
  const withoutSlug = new Set<Nodes>()
  const slugOf = ({children}: Parents): string => slug(children.map(base.slugText).join(''))
  return {
    ...base,
    // It gives a `#` heading no id, so a later heading with the same words has the plain slug.
    setAside(tree) {
      const headings = search(tree, ['heading']).map(({node}) => node as Heading)
      const taken = new Set(headings.filter(({depth}) => depth > 1).map(slugOf))
      for (const heading of headings.filter((one) => one.depth === 1 && taken.has(slugOf(one))))
        for (const child of heading.children) withoutSlug.add(child)
      return () => undefined
    },
    slugText: (node) => (withoutSlug.has(node) ? '' : base.slugText(node)),
    finish: keepHeadingIds
  }
}

/**
 * It makes a slug of a heading's id, so `sec:a` needs an anchor of its own. That stands before the
 * heading, as its contents repeat what is inside.
 */
function keepHeadingIds(parent: Parents): void {
  const siblings: RootContent[] = parent.children
  for (const [index, node] of [...siblings.entries()].reverse()) {
    const id = node.type === 'heading' && node.depth > 1 && node.data?.hProperties?.id
    if (typeof id === 'string' && slug(id) !== id)
      siblings.splice(index, 0, block('div', {id, className: ['numbering-anchor']}, []))
    else if (isParent(node)) keepHeadingIds(node)
  }
}
