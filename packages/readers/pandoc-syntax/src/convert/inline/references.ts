import {type Page, text} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import type {Nodes, PhrasingContent} from 'mdast'
import {type Reference, readCitations} from '../../read/citations.js'
import type {Typed} from '../../syntax/nodes.js'

export const noBreakSpace = '\u00a0'

/** Gives `:ref` nodes, and tidies the text on both sides of them. */
export function convertReference(
  page: Page,
  node: Typed<'pandocReference'>,
  previous: Nodes | undefined,
  next: Nodes | undefined
): PhrasingContent[] {
  const parts = partsOf(node.value)
  const [first] = parts
  if (previous?.type === 'text' && typeof first === 'object') {
    if (node.value.startsWith('\\')) previous.value = previous.value.replace(/~$/, noBreakSpace)
    // An equation's number brings its own parentheses.
    const isEquation = first.bare && !first.before && /^eqn?[:_-]/.test(first.ids[0] ?? '')
    const isAlone = parts.length === 1 && first.ids.length === 1 && !first.after
    if (isEquation && isAlone && previous.value.endsWith('('))
      if (next?.type === 'text' && next.value.startsWith(')')) {
        previous.value = previous.value.slice(0, -1)
        next.value = next.value.slice(1)
      }
  }

  return parts.flatMap((part, index): PhrasingContent[] => {
    const separator = typeof part === 'string' || typeof parts[index - 1] === 'string' ? ' ' : ', '
    const start = index > 0 ? [text(separator)] : []
    // Others' citations keep their brackets, for the plugin that reads those.
    if (typeof part === 'string') return [...start, ...page.parseInline(`[${part}]`, node)]
    const {before, after} = part
    return [
      ...start,
      ...(before ? [...page.parseInline(before, node), text(noBreakSpace)] : []),
      refDirective(part, node),
      ...(/^\s/.test(after) ? [text(' ')] : []),
      ...page.parseInline(after, node)
    ]
  })
}

function partsOf(source: string): Array<Reference | string> {
  const [, command, label] = /^\\(@?\w+)[({](.*).$/.exec(source) ?? []
  if (!label) return readCitations(source.replace(/^[[{]|[\]}]$/g, '')) ?? []
  // A chunk that is named as Quarto wants keeps that name as its id.
  const id = command === '@ref' ? label.replace(/^fig:(?=fig-)|^tab:(?=tbl-)/, '') : label
  return [{ids: [id], bare: !/^(?:auto|c)ref$/i.test(command ?? ''), before: '', after: ''}]
}

function refDirective({ids, bare}: Reference, {position}: Placed): PhrasingContent {
  return {
    type: 'textDirective',
    name: 'ref',
    attributes: bare ? {form: 'number'} : {},
    children: [{type: 'numberingLiteral', value: ids.join(','), position}],
    position
  }
}
