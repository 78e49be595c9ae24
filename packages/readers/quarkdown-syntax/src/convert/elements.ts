// The calls that are another spelling of Markdown's blocks.
import type {Page} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Code, Heading, Nodes, PhrasingContent, RootContent} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import type {Math as DisplayMath} from 'mdast-util-math'
import {Arguments} from '../read/arguments.js'
import type {Head} from '../read/head.js'
import type {BlockCall} from '../syntax/index.js'
import {containerDirective} from './directives.js'
import {fenceInfo} from './fences.js'

function idMark(source: string, {position}: Nodes): PhrasingContent {
  return {type: 'numberingId', source, value: source, position}
}

/** The body, after the argument that may stand for it. */
function contentOf(page: Page, call: BlockCall, argument: string | undefined): string {
  const value = [argument ?? [], call.lines ?? []].flat().join('\n')
  if (/^\.read\s*\{/.test(value))
    page.warn('unknown-function', 'Cannot read files, so `.read` is shown as typed', call)
  return value
}

export function code(page: Page, head: Head, call: BlockCall): Code {
  const given = new Arguments(page, head, ['lang', 'caption', 'ref', 'code'], call)
  const [caption, id] = [given.text('caption'), given.id()]
  return {
    type: 'code',
    ...fenceInfo(given.text('lang')?.replace(/\s+/g, '-'), caption, id && `{#${id}}`),
    value: contentOf(page, call, given.text('code')),
    position: call.position
  }
}

/** A diagram is a figure if it has a caption or an id, and never a listing. */
export function mermaid(
  {page, suite}: Context,
  head: Head,
  call: BlockCall
): Code | ContainerDirective {
  const given = new Arguments(page, head, ['caption', 'ref', 'code'], call)
  const [caption, id] = [given.text('caption'), given.id()]
  const value = contentOf(page, call, given.text('code'))
  const diagram: Code = {type: 'code', lang: 'mermaid', value, position: call.position}
  if (!suite.directives.has(':::figure'))
    return code(page, {...head, positional: ['mermaid', ...head.positional]}, call)
  if (caption === undefined && !id) return {...diagram, meta: '{-}'}
  const title = page.parseInline(caption ?? '', call)
  return containerDirective('figure', {kind: 'figures', ...(id && {id})}, title, [diagram], call)
}

/** The node that `remark-math` makes of `$$`. */
export function displayMath(value: string, id: string | undefined, at: Nodes): DisplayMath {
  const properties = {className: ['language-math', 'math-display']}
  const children = [{type: 'text' as const, value}]
  return {
    type: 'math',
    value,
    meta: id ? `{#${id}}` : null,
    data: {hName: 'pre', hChildren: [{type: 'element', tagName: 'code', properties, children}]},
    position: at.position
  }
}

export function inlineMath(value: string, {position}: Nodes): PhrasingContent {
  const hProperties = {className: ['language-math', 'math-inline']}
  const data = {hName: 'code', hProperties, hChildren: [{type: 'text' as const, value}]}
  return {type: 'inlineMath', value, data, position}
}

export const mathParameters = ['content', 'block', 'ref']

export function math(page: Page, head: Head, call: BlockCall): RootContent {
  const given = new Arguments(page, head, mathParameters, call)
  const [value, id] = [contentOf(page, call, given.text('content')), given.id()]
  if (given.flag('block') !== false || id) return displayMath(value, id, call)
  return {type: 'paragraph', children: [inlineMath(value, call)], position: call.position}
}

/** Its content is an argument, or else the first paragraph of its body. */
export function heading(
  page: Page,
  head: Head,
  call: BlockCall,
  body: RootContent[]
): RootContent[] {
  const given = new Arguments(page, head, ['content', 'depth', 'ref', 'numbered', 'indexed'], call)
  const content = given.text('content')
  const first = content === undefined && body[0]?.type === 'paragraph' ? body[0] : undefined
  const children = first?.children ?? page.parseInline(content ?? '', call)
  const id = given.id()
  const words = [
    ...(given.flag('numbered') === false ? ['.unnumbered'] : []),
    ...(given.flag('indexed') === false ? ['.unlisted'] : [])
  ]
  if (id || words.length > 0)
    children.push(idMark(`{${[`#${id ?? '_'}`, ...words].join(' ')}}`, call))
  const depth = (given.integer('depth', [1, 6]) ?? 1) as Heading['depth']
  return [{type: 'heading', depth, children, position: call.position}, ...body.slice(first ? 1 : 0)]
}
