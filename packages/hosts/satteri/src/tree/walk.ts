import type {Nodes} from 'mdast'

/** Visits nodes in document order, without recursion. `false` skips a node's children. */
export function walk(nodes: readonly Nodes[], visit: (node: Nodes) => unknown): void {
  const waiting = nodes.toReversed()
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (visit(node) === false || !('children' in node)) continue
    for (let index = node.children.length - 1; index >= 0; index--)
      waiting.push(node.children[index] as Nodes)
  }
}

export function some(nodes: readonly Nodes[], test: (node: Nodes) => boolean): boolean {
  let found = false
  walk(nodes, (node) => {
    found ||= test(node)
    return !found
  })
  return found
}

export const startOf = (node: Nodes): number => node.position?.start.offset ?? 0
export const endOf = (node: Nodes): number => node.position?.end.offset ?? 0
