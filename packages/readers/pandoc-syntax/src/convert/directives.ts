import {idMarkOf, isBlank} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import type {Nodes, PhrasingContent, RootContent} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import {
  type Attributes,
  isMark,
  noAttributes,
  readAttributes,
  takeValue
} from '../read/attributes.js'

/** Keys with which those tools lay a page out. Others reach our syntax, which reports them. */
const layoutKey =
  /^(?:(?:fig|tbl|lst|layout|out|code|data)[-.].*|layout|align|style|lang|dir|group|icon|collapse|appearance|cap-location|toc-text|lightbox|description)$/

/** The keys that our own syntax should see. */
export function ownValues(attributes: Attributes): Array<[string, string]> {
  const short = takeValue(attributes, 'short', 'fig-scap', 'short-caption')
  const rest = [...attributes.values].filter(([key]) => !layoutKey.test(key))
  return short ? [['short', short], ...rest] : rest
}

/** The node that `:::name[title]{…}` would have been parsed to. */
export function directive(
  name: string,
  attributes: Attributes,
  title: PhrasingContent[],
  body: RootContent[],
  {position}: Placed
): ContainerDirective {
  const {id, classes} = attributes
  const label = {type: 'paragraph', data: {directiveLabel: true}, children: title, position}
  return {
    type: 'containerDirective',
    name,
    attributes: {
      ...Object.fromEntries(ownValues(attributes)),
      ...(id && {id}),
      ...(classes.length > 0 && {class: classes.join(' ')})
    },
    children: (title.length > 0 ? [label, ...body] : body) as ContainerDirective['children'],
    position
  }
}

/** A figure, table or listing. Those tools number only what has an id; `_` is one without a name. */
export function figure(
  key: string,
  attributes: Attributes,
  caption: PhrasingContent[],
  body: RootContent[],
  at: Placed
): ContainerDirective {
  if (!attributes.values.has('kind')) attributes.values.set('kind', key)
  if (!attributes.id) attributes.classes.push('unnumbered', 'unlisted')
  return directive('figure', attributes, caption, body, at)
}

/** The id in `\label{id}` or bookdown's `(\#id)`. */
export const labelPattern = /\\label\{([^\s{}]+)\}|\(\\#([a-z]+:[^\s()]+)\)/

export function attributesOf(node: Nodes | undefined): Attributes | undefined {
  if (node?.type === 'pandocAttributes') return readAttributes(node.value)
  // Docusaurus and formatters escape the braces, and the core reads that spelling.
  if (node?.type === 'numberingId') return readAttributes(node.value) ?? markOf(node)
  return markOf(node)
}

function markOf(node: Nodes | undefined): Attributes | undefined {
  const mark = idMarkOf(node)
  return mark && {...noAttributes(), id: mark.id, classes: mark.unnumbered ? ['unnumbered'] : []}
}

export const takesAttributes = (node: Nodes | undefined): boolean =>
  /^(?:(?:image|link)(?:Reference)?|inlineCode)$/.test(node?.type ?? '')

/** Takes the attributes off the end of a heading or caption, and a label from anywhere in it. */
export function takeAttributes(nodes: PhrasingContent[]): Attributes | undefined {
  trim(nodes)
  let attributes = attributesOf(nodes.at(-1))
  // Braces that touch a link, code or a span are its own, unless they say something about numbers.
  const isOwn = attributes?.id || attributes?.classes.some(isMark)
  const before = nodes.at(-2)
  const isSpan = before?.type === 'text' && before.value.endsWith(']')
  if (!isOwn && (isSpan || takesAttributes(before))) attributes = undefined
  if (attributes) nodes.pop()

  const at = attributes?.id ? -1 : nodes.findIndex(({type}) => type === 'pandocLabel')
  const label = nodes[at]
  if (label?.type === 'pandocLabel') {
    const [, tex, bookdown] = labelPattern.exec(label.value) ?? []
    attributes = {...(attributes ?? noAttributes()), id: tex ?? bookdown}
    nodes.splice(at, 1)
  }
  trim(nodes)
  return attributes
}

const isSpace = (node: Nodes | undefined): boolean => isBlank(node) || node?.type === 'break'

/** Takes white space off both ends, in place. */
export function trim(nodes: PhrasingContent[]): PhrasingContent[] {
  while (isSpace(nodes.at(-1))) nodes.pop()
  nodes.splice(
    0,
    nodes.findIndex((node) => !isSpace(node))
  )
  const [first, last] = [nodes[0], nodes.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return nodes
}

/** A paragraph's content after the words that a pattern finds at its start. */
export function after(start: RegExp, node: Nodes | undefined): PhrasingContent[] | undefined {
  if (node?.type !== 'paragraph' && node?.type !== 'heading') return undefined
  const [first, ...rest] = node.children
  if (first?.type !== 'text' || !start.test(first.value)) return undefined
  return trim([{...first, value: first.value.replace(start, '')}, ...rest])
}
