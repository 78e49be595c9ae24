import {type Page, text} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Nodes, PhrasingContent, RootContent} from 'mdast'
import type {ContainerDirective, Directives, TextDirective} from 'mdast-util-directive'
import type {Head} from '../read/head.js'
import {labelNames} from '../read/names.js'

const types = ['textDirective', 'leafDirective', 'containerDirective'] as const

export function labelOf({positional, named}: Head): string | undefined {
  return positional[0] ?? named.find(([name]) => labelNames.includes(name))?.[1]
}

/** The node that the directive with this many colons would have been parsed to. */
export function toDirective(
  {page, suite}: Context,
  head: Head,
  colons: 1 | 2 | 3,
  at: Nodes,
  body: RootContent[] = []
): Directives {
  const {name, positional} = head
  const {position} = at
  const label = labelOf(head)
  if (positional.length > 1) {
    page.warn(
      'invalid-setting',
      `Unexpected argument \`{${positional[1]}}\` of \`.${name}\`; name each after the first, as in \`type:{tip}\``,
      at
    )
  }

  const named = head.named.filter(([key]) => !labelNames.includes(key))
  const attributes = Object.fromEntries(
    named.map(([key, value]) => [key === 'ref' ? 'id' : key, value])
  )
  // Contents have a title unless an empty one is given.
  if (label === '' && name === 'tableofcontents') attributes.title = ''
  let children: PhrasingContent[] = []
  if (label) {
    const isMarkdown = suite.directives.get(':'.repeat(colons) + name) === 'title'
    children = isMarkdown
      ? page.parseInline(label, at)
      : [{type: 'numberingLiteral', value: label, position}]
  }
  if (colons < 3)
    return {type: types[colons - 1], name, attributes, children, position} as Directives
  return containerDirective(name, attributes, children, body, at)
}

export function containerDirective(
  name: string,
  attributes: Record<string, string>,
  title: PhrasingContent[],
  body: RootContent[],
  {position}: Nodes
): ContainerDirective {
  const label = {type: 'paragraph', data: {directiveLabel: true}, children: title}
  const children = title.length > 0 ? [label, ...body] : body
  return {type: 'containerDirective', name, attributes, children, position} as ContainerDirective
}

/** `:number` for the `.numbered` block that is `outer` blocks out. */
export function numberDirective(outer: number, {position}: Nodes): TextDirective {
  return {
    type: 'textDirective',
    name: 'number',
    attributes: {outer: String(outer)},
    children: [],
    position
  }
}

/** Gives list items the text that was typed, as the parser does in a `data` directive. */
export function keepTyped(page: Page, nodes: RootContent[]): RootContent[] {
  for (const node of nodes) {
    if (node.type !== 'list') continue
    for (const {children} of node.children) {
      const [first] = children
      const typed = first && page.sourceOf(first)
      if (first?.type === 'paragraph' && typed)
        first.children = [{type: 'numberingLiteral', value: typed, position: first.position}]
      keepTyped(page, children)
    }
  }
  return nodes
}

/** Takes a first line such as `num:` off a body, and gives the names in it. */
export function takeParameters(body: RootContent[]): string[] {
  const [paragraph] = body
  const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  if (paragraph?.type !== 'paragraph' || first?.type !== 'text') return []
  const match = /^([a-z][a-z\d]*\??(?: [a-z][a-z\d]*\??)*):[ \t]*(\r\n?|\n|$)/i.exec(first.value)
  if (!match?.[1] || (!match[2] && paragraph.children.length > 1)) return []

  const rest = first.value.slice(match[0].length)
  body[0] = {
    ...paragraph,
    children: [...(rest ? [text(rest)] : []), ...paragraph.children.slice(1)]
  }
  if (body[0].children.length === 0) body.shift()
  return match[1].split(' ')
}

/** A first line of one word and a colon names the number. */
export function numberName(body: RootContent[]): string {
  const names = takeParameters([...body])
  return names.length === 1 ? (takeParameters(body)[0] as string) : '1'
}
