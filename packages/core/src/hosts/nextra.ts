import {slug} from 'github-slugger'
import type {Parents, RootContent} from 'mdast'
import type {Processor} from 'unified'
import {block, isParent} from '../tree/nodes.js'
import type {Host} from './host.js'

export function isNextra({attachers}: Processor): boolean {
  return (
    attachers.some(([plugin]) => plugin.name === 'remarkMdxFrontMatter') &&
    attachers.some(([plugin]) => plugin.name === 'remarkHeadings')
  )
}

export function nextraHost(base: Host): Host {
  return {...base, finish: keepHeadingIds}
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
