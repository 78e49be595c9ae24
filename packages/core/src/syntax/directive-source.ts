// Restores what the author typed in this suite's directives. It listens only to tokens that
// `mdast-util-directive` leaves unused, so it works beside the pipeline's own copy of that.
import type {Nodes} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import type {CompileContext, Extension, Handle, Token} from 'mdast-util-from-markdown'
import {isDirective, type NumberingLiteral, selectorOf} from '../tree/nodes.js'
import type {DirectiveReading} from './types.js'

/** Attributes that `mdast-util-directive` is about to overwrite, by tree. */
const typedAttributes = new WeakMap<object, Map<Directives, Record<string, string>>>()

export function directiveSource(readings: ReadonlyMap<string, DirectiveReading>): Extension {
  const readingOf = (
    node: CompileContext['stack'][number] | undefined
  ): DirectiveReading | undefined =>
    node && node.type !== 'fragment' && isDirective(node)
      ? readings.get(selectorOf(node))
      : undefined

  const label: Handle = function (token) {
    const holder = this.stack.at(-1)
    const reading = readingOf(holder?.type === 'paragraph' ? this.stack.at(-2) : holder)
    if (reading && reading !== 'title' && holder && 'children' in holder)
      holder.children = [literal(this, token)]
  }

  const content: Handle = function (token) {
    const item = this.stack.at(-1)
    if (item?.type !== 'listItem' || !this.stack.some((node) => readingOf(node) === 'data')) return
    const paragraph = item.children.at(-1)
    if (paragraph?.type === 'paragraph') paragraph.children = [literal(this, token)]
  }

  let opening: Token | undefined
  const attributesMarker: Handle = function (token) {
    const start = opening?.start
    opening = this.sliceSerialize(token) === '{' ? token : undefined
    const node = this.stack.at(-2)
    const [root] = this.stack
    if (opening || !start || !root || !readingOf(node)) return
    const attributes = fromEntries(
      this.data.directiveAttributes ?? [],
      this.sliceSerialize({start, end: token.end})
    )
    const byNode = typedAttributes.get(root) ?? new Map()
    typedAttributes.set(root, byNode.set(node, attributes))
  }

  return {
    exit: {
      content,
      directiveContainerLabelString: label,
      directiveLeafLabelString: label,
      directiveTextLabelString: label,
      directiveContainerAttributesMarker: attributesMarker,
      directiveLeafAttributesMarker: attributesMarker,
      directiveTextAttributesMarker: attributesMarker
    },
    transforms: [
      (tree) => {
        for (const [node, attributes] of typedAttributes.get(tree) ?? [])
          node.attributes = attributes
      }
    ]
  }
}

function literal(context: CompileContext, token: Token): NumberingLiteral {
  const point = ({
    line,
    column,
    offset
  }: Token['start']): NonNullable<Nodes['position']>['start'] => ({line, column, offset})
  return {
    type: 'numberingLiteral',
    value: context.sliceSerialize(token),
    position: {start: point(token.start), end: point(token.end)}
  }
}

/** Keeps `#sec:My.x` one id rather than an id and a class, and `__proto__` an ordinary key. */
function fromEntries(
  entries: ReadonlyArray<[string, string]>,
  source: string
): Record<string, string> {
  const list = [...entries]
  const at = list.findIndex(([name]) => name === 'id')
  const [first, ...rest] = /[{\s]#([^\s}#]+)/.exec(source)?.[1]?.split('.') ?? []
  if (at >= 0 && list[at]?.[1] === first)
    list.splice(at, rest.length + 1, ['id', [first, ...rest].join('.')])
  const classes = list.filter(([name]) => name === 'class').map((entry) => entry[1])
  return Object.fromEntries(classes.length > 1 ? [...list, ['class', classes.join(' ')]] : list)
}
