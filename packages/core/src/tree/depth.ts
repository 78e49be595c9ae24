import type {Nodes, Parents, RootContent} from 'mdast'
import {limits} from '../limits.js'

/** Past what is collected, even in a footnote at the limit, and far short of a full stack. */
const safeDepth = limits.treeDepth + 100

/** Children that are out of the tree while the phases run, by their parent. */
export type SetAside = Map<Parents, RootContent[]>

/** Takes out what is far below a node at the depth limit, so that any plugin may recurse freely. */
export function setAsideBelow(node: Nodes, aside: SetAside, depth = 0): void {
  if (!('children' in node) || node.children.length === 0) return
  if (depth === safeDepth) aside.set(node, node.children.splice(0))
  else for (const child of node.children) setAsideBelow(child, aside, depth + 1)
}

export function putBack(aside: SetAside): void {
  for (const [parent, children] of aside) parent.children = children as Parents['children']
}
