// Sätteri's features that shape blocks, for the blocks that micromark has read.
import type {Nodes, Parents, RootContent} from 'mdast'
import {startOf, walk} from '../tree/walk.js'

const descriptionTypes: Record<string, string> = {
  defList: 'descriptionList',
  defListTerm: 'descriptionTerm',
  defListDescription: 'descriptionDetails'
}
const takesAttributes = /^(?:blockquote|code|list|listItem|table)$/

/** Gives definition lists Sätteri's names, and blocks the attributes that it found for them. */
export function withBlockFeatures(nodes: RootContent[], natives: RootContent[]): RootContent[] {
  const keyOf = (node: Nodes): string => `${node.type} ${startOf(node)}`
  const twins = new Map<string, Nodes>()
  walk(natives, (node) => {
    if (node.data?.hProperties && takesAttributes.test(node.type)) twins.set(keyOf(node), node)
  })

  const root: Parents = {type: 'root', children: nodes}
  walk([root], (node) => {
    Object.assign(node, {type: descriptionTypes[node.type] ?? node.type})
    if (node.type === ('descriptionDetails' as string) && 'children' in node && node.children[1])
      Object.assign(node, {spread: true})
    if (twins.size === 0) return
    const twin = twins.get(keyOf(node))
    if (twin) copyAttributes(node, twin)
    if (!('children' in node)) return
    node.children = node.children.filter((child, index, all) => {
      const before = all[index - 1]
      return !(before && twins.has(keyOf(before)) && isBraces(child))
    }) as typeof node.children
  })
  return root.children
}

function copyAttributes(node: Nodes, twin: Nodes): void {
  // Braces with an id are left for the plugins to read.
  if (twin.data?.hProperties?.id !== undefined) return
  node.data = {...node.data, hProperties: twin.data?.hProperties}
  if (node.type === 'code' && twin.type === 'code') node.meta = twin.meta
  // The inline features gave the same attributes to the block's last paragraph, so undo that.
  let last = node
  while ('children' in last && last.type !== 'paragraph' && last.children.length > 0)
    last = last.children.at(-1) as Nodes
  if (last.type === 'paragraph') last.data = undefined
}

function isBraces(node: Nodes): boolean {
  const [only, more] = node.type === 'paragraph' ? node.children : []
  return only?.type === 'text' && !more && /^\{[^{}]*\}$/.test(only.value)
}
