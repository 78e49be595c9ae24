import type {Nodes} from 'mdast'
import {directiveToMarkdown} from 'mdast-util-directive'
import type {Handle, Options, State} from 'mdast-util-to-markdown'
import type {NumberingBlock, NumberingId, NumberingLiteral, NumberingPhrase} from '../nodes.js'

/** Serializers for the core's nodes. Only a colon that would start one of our names is escaped. */
export function coreToMarkdown(selectors: Iterable<string>): Options {
  const {handlers, unsafe} = directiveToMarkdown()
  const names = Array.from(selectors, (selector) =>
    selector.replace(/^:+/, '').replace(/[^\w-]/g, '.')
  ).join('|')
  const directive = handlers?.textDirective as Handle
  // A bare directive such as `:number` carries its own text.
  const textDirective: Handle = (node: Nodes, ...rest) =>
    'value' in node ? node.value : directive(node, ...rest)
  return {
    handlers: {
      ...handlers,
      textDirective: Object.assign(textDirective, {peek: () => ':'}),
      numberingId: (node: NumberingId) => node.source,
      numberingLiteral: (node: NumberingLiteral) => node.value,
      numberingPhrase: (node: NumberingPhrase, _parent, state, info) =>
        inPhrasing(state, () => state.containerPhrasing(node, info)),
      numberingBlock: (node: NumberingBlock, _parent, state, info) =>
        state.containerFlow({type: 'root', children: node.children}, info)
    },
    unsafe: [
      ...(unsafe ?? []).filter(({character}) => character !== ':'),
      ...(names ? [{character: ':', after: `(?:${names})`, inConstruct: 'phrasing' as const}] : []),
      {atBreak: true, character: ':', after: '::'}
    ]
  }
}

function inPhrasing(state: State, serialize: () => string): string {
  const exit = state.enter('phrasing')
  const result = serialize()
  exit()
  return result
}
