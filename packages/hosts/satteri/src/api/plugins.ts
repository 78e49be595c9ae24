// Sätteri plugins that replace a page's whole tree. From version 0.10 a plugin has a `before` hook
// for that. In 0.9 it has only visitors, so the first one that is called climbs to the root.
import type {Root as HastRoot} from 'hast'
import type {Root} from 'mdast'
import {walk} from '../tree/walk.js'
import type {Compilation, Editor, PluginFactory} from './types.js'

const name = 'remark-numbering'

/** Every page with content has one of these. */
const blockTypes = [
  ...['paragraph', 'heading', 'code', 'math', 'table', 'html', 'containerDirective'],
  ...['leafDirective', 'mdxJsxFlowElement', 'mdxFlowExpression', 'mdxjsEsm']
]

/** `change` gives the tree to put in place of Sätteri's, or nothing to leave that. */
type Change<Tree> = (
  compilation: Compilation,
  root: object
) => Tree | undefined | Promise<Tree | undefined>

export function mdastPlugin(change: Change<Root>): PluginFactory {
  return (compilation) => {
    if (compilation) return withHook(compilation, change)
    const visit = visitor(change, withStandardTypes)
    return {name, ...Object.fromEntries(blockTypes.map((type) => [type, visit]))}
  }
}

/** On Sätteri 0.9 it runs only on pages that have an element with this tag. */
export function hastPlugin(tag: string, change: Change<HastRoot>): PluginFactory {
  return (compilation) =>
    compilation
      ? withHook(compilation, change)
      : {name, element: {filter: [tag], visit: visitor(change, (tree) => tree)}}
}

/** A copy of Sätteri's HTML tree. In 0.10 its nodes have fields that `structuredClone` rejects. */
export function plainCopy(root: object): HastRoot {
  const isPrivate = (key: string): boolean => key === '_resolver' || key === '_id'
  return JSON.parse(JSON.stringify(root, (key, value) => (isPrivate(key) ? undefined : value)))
}

function withHook(compilation: Compilation, change: Change<object>): ReturnType<PluginFactory> {
  return {
    name,
    before: (root: object, editor: Editor) =>
      whenReady(change(compilation, root), (tree) => editor.replaceNode(root, tree))
  }
}

function visitor<Tree extends {children: unknown}>(
  change: Change<Tree>,
  adapt: (tree: Tree) => Tree
): (node: object, editor: Editor & Compilation) => void | Promise<void> {
  let isDone = false
  return (node, editor) => {
    if (isDone) return undefined
    isDone = true
    let root = node
    for (let above = editor.parent(root); above; above = editor.parent(root)) root = above
    // Version 0.9.3 keeps other strings behind the source. Its offsets count code points.
    const end = (root as Root).position?.end.offset
    const source = Array.from(editor.source).slice(0, end).join('')
    const {sourceFormat, fileURL, data} = editor
    return whenReady(change({source, sourceFormat, fileURL, data}, root), (tree) =>
      editor.setProperty(root, 'children', adapt(tree).children)
    )
  }
}

/** Stays synchronous if it can, as Sätteri then does too. */
function whenReady<Tree>(
  tree: Tree | undefined | Promise<Tree | undefined>,
  use: (tree: Tree) => void
): void | Promise<void> {
  if (tree instanceof Promise) return tree.then((ready) => whenReady(ready, use))
  if (tree) use(tree)
}

/** Sätteri 0.9 rejects node types that it does not know. `hName` still decides the element. */
function withStandardTypes(numbered: Root): Root {
  // Its own nodes have a hidden id, by which it would put back the original and lose our changes.
  const tree = structuredClone(numbered)
  walk(tree.children, (node) => {
    if (!node.type.startsWith('numbering')) return
    const parent = node.type === 'numberingBlock' ? 'paragraph' : 'emphasis'
    Object.assign(node, {type: 'children' in node ? parent : 'text'})
  })
  return tree
}
