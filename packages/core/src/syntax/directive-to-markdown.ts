import type {Directives} from 'mdast-util-directive'
import type {Handle, Options} from 'mdast-util-to-markdown'

const directive: Handle = (node: Directives, _parent, state, info) => {
  const isContainer = node.type === 'containerDirective'
  const [first] = node.children
  const holder = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined
  const labelled = isContainer ? holder : node

  const exits = [state.enter('phrasing'), state.enter('label')]
  const label = labelled?.children.length
    ? `[${state.containerPhrasing(labelled, {...info, before: '[', after: ']'})}]`
    : ''
  for (const exit of exits) exit()

  const attributes = Object.entries(node.attributes ?? {}).map(
    ([name, value]) =>
      `${name}="${(value ?? '').replace(/["&\r\n]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`
  )
  // Empty braces keep a following `{` from being read as attributes.
  const head =
    node.name +
    label +
    (attributes.length > 0 || info.after === '{' ? `{${attributes.join(' ')}}` : '')
  if (!isContainer) return (node.type === 'leafDirective' ? '::' : ':') + head

  const body = state.containerFlow({...node, children: node.children.slice(holder ? 1 : 0)}, info)
  let fence = ':::'
  while (body.includes(fence)) fence += ':'
  return [fence + head, body, fence].filter(Boolean).join('\n')
}

/**
 * Writes directives in a pipeline without `remark-directive`. Its serializer is not used here, as
 * it would escape the colon of `key:value` and weigh on browser bundles.
 */
export const directiveToMarkdown: Options = {
  handlers: {
    containerDirective: directive,
    leafDirective: directive,
    textDirective: Object.assign(directive, {peek: () => ':'})
  }
}
