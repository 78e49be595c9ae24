import type {Nodes, Parents, Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import type {Handle, Options, State} from 'mdast-util-to-markdown'
import type {NumberingBlock, NumberingId, NumberingLiteral, NumberingPhrase} from '../tree/nodes.js'
import type {Syntax} from './types.js'

declare module 'mdast' {
  interface RootData {
    /** The host writes this page as Markdown itself, with its own spelling of ids. */
    numberingWithoutAnchors?: boolean
  }
}

/** Serializers for the core's nodes. Only a colon that would start one of our names is escaped. */
export function coreToMarkdown(selectors: Iterable<string>, syntaxes: readonly Syntax[]): Options {
  const names = Array.from(selectors, (selector) =>
    selector.replace(/^:+/, '').replace(/[^\w-]/g, '.')
  ).join('|')
  return {
    handlers: {
      root: rootWithRewrites(syntaxes),
      numberingId: (node: NumberingId) => node.source,
      numberingLiteral: (node: NumberingLiteral) => node.value,
      numberingPhrase: (node: NumberingPhrase, _parent, state, info) =>
        inPhrasing(state, () => state.containerPhrasing(node, info)),
      numberingBlock: (node: NumberingBlock, _parent, state, info) =>
        state.containerFlow({type: 'root', children: node.children}, info)
    },
    unsafe: [
      ...(names ? [{character: ':', after: `(?:${names})`, inConstruct: 'phrasing' as const}] : []),
      {atBreak: true, character: ':', after: '::'}
    ]
  }
}

/** What keeps a node's id in Markdown, which has no spelling for one. */
export function anchorOf({data}: Nodes): string {
  const id = data?.hProperties?.id
  const escaped = (sign: string): string => `&#${sign.charCodeAt(0)};`
  return typeof id === 'string' ? `<a id="${id.replace(/["&<>|\s]/g, escaped)}"></a>` : ''
}

/** Writes a node with its anchor before its content. */
function withAnchor(serialize: Handle): Handle {
  return (node: Parents, ...rest) => {
    const value = anchorOf(node)
    if (!value) return serialize(node, ...rest)
    const anchor = {type: 'html', value}
    const [first, ...others] = node.children
    const children =
      node.type === 'heading' || node.type === 'numberingPhrase'
        ? [anchor, ...node.children]
        : first?.type === 'paragraph'
          ? [{...first, children: [anchor, ...first.children]}, ...others]
          : [{type: 'paragraph', children: [anchor]}, ...node.children]
    return serialize({...node, children}, ...rest)
  }
}

/** Wraps serializers when the root is written: only then are the other extensions' within reach. */
function rootWithRewrites(syntaxes: readonly Syntax[]): Handle {
  return (node: Root, _parent, state, info) => {
    const handlers: Record<string, Handle> = state.handlers
    for (const [type, wrap] of syntaxes.flatMap(({rewrite = {}}) => Object.entries(rewrite))) {
      const serialize = handlers[type]
      // The copied property is `peek`.
      if (serialize) handlers[type] = Object.assign(wrap(serialize), serialize)
    }
    // Only a page that the plugins have changed has ids of ours.
    if (node.data?.numbering && !node.data.numberingWithoutAnchors)
      for (const type of ['heading', 'listItem', 'numberingBlock', 'numberingPhrase'])
        handlers[type] = withAnchor(handlers[type] as Handle)
    return node.children.some(phrasing)
      ? state.containerPhrasing(node, info)
      : state.containerFlow(node, info)
  }
}

function inPhrasing(state: State, serialize: () => string): string {
  const exit = state.enter('phrasing')
  const result = serialize()
  exit()
  return result
}
