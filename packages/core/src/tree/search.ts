import type {Nodes, Parents, Root} from 'mdast'
import {limits} from '../limits.js'
import {isParent, selectorOf} from './nodes.js'
import type {Place} from './place.js'

/** The nodes with one of some selectors, in document order. */
export function search(tree: Root, selectors: readonly string[]): Place[] {
  const found: Place[] = []
  const within = (parent: Place<Parents>, depth: number): void => {
    for (const [index, node] of parent.node.children.entries()) {
      if (node.type === 'text') continue
      const place = {node, parent, index}
      if (selectors.includes(selectorOf(node))) found.push(place)
      if (isParent(node) && depth < limits.treeDepth) within(place as Place<Parents>, depth + 1)
    }
  }
  within({node: tree, parent: undefined, index: 0}, 1)
  return found
}

/** Which selectors a tree has, and its nodes at the depth limit. */
export function takeStock(tree: Root): {selectors: Set<string>; deepest: Nodes[]} {
  const selectors = new Set<string>()
  const deepest: Nodes[] = []
  const within = (parent: Parents, depth: number): void => {
    for (const node of parent.children) {
      if (node.type === 'text') continue
      selectors.add(selectorOf(node))
      if (depth === limits.treeDepth) deepest.push(node)
      else if (isParent(node)) within(node, depth + 1)
    }
  }
  within(tree, 1)
  return {selectors, deepest}
}
