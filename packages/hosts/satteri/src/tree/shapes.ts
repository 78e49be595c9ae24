// Where the trees of the two parsers differ in shape, for the same Markdown.
import {unravel} from '@remark-numbering/core/internal'
import type {Nodes, Root, RootContent} from 'mdast'
import {walk} from './walk.js'

/** Sätteri may leave text in pieces, where micromark gives one node. */
export function joinTexts(nodes: readonly Nodes[]): void {
  walk(nodes, (node) => {
    if (!('children' in node)) return
    const children: RootContent[] = node.children
    for (let index = children.length - 1; index > 0; index--) {
      const [left, right] = [children[index - 1], children[index]]
      if (left?.type !== 'text' || right?.type !== 'text') continue
      left.value += right.value
      if (left.position && right.position) left.position.end = right.position.end
      children.splice(index, 1)
    }
  })
}

/**
 * Does to micromark's nodes what MDX's compiler and Sätteri do after parsing: JSX and expressions
 * alone in a paragraph become blocks, and JSX that was typed is kept from the site's `components`.
 */
export function asMdxCompiles(nodes: RootContent[]): RootContent[] {
  const root: Root = {type: 'root', children: nodes}
  walk([root], (node) => {
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement')
      node.data = Object.assign({}, node.data, {_mdxExplicitJsx: true})
    if ('children' in node) node.children = node.children.flatMap(unravel) as typeof node.children
  })
  return root.children
}

/** The numbered tree, as Sätteri can take it. */
export function forSatteri({children}: Root): Root {
  walk(children, (node) => {
    const {data} = node
    if (!data) return true
    // Sätteri ignores `hName` on text.
    if (node.type === 'text' && data.hName) {
      const {value} = node
      Object.assign(node, {
        type: 'numberingPhrase',
        value: undefined,
        children: [{type: 'text', value}]
      })
    }
    // Only `null` takes a property away.
    const {hProperties = {}} = data
    for (const name of Object.keys(hProperties)) hProperties[name] ??= null
    // Sätteri makes the HTML of math and the syntax trees of scripts itself, so ours are dropped.
    if (node.type === 'math' || node.type === 'inlineMath')
      node.data = data.hName || data.hChildren ? undefined : data
    if ('estree' in data) data.estree = undefined
    return true
  })
  return {type: 'root', children}
}
