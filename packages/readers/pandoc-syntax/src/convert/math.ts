import {isBlank, type Page, text} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import type {ElementContent} from 'hast'
import type {Literal, Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {Math as DisplayMath, InlineMath} from 'mdast-util-math'
import {type Attributes, readAttributes} from '../read/attributes.js'
import {closingIn, environmentEnd} from '../syntax/math.js'
import type {Typed} from '../syntax/nodes.js'
import {attributesOf, trim} from './directives.js'

const bookdownLabel = /\(\\#(eq:[^\s()]+)\)/g

/** A node as `remark-math` makes it for `$$ {#id}`. */
function formula(tex: string, meta: string | undefined, {position}: Placed): DisplayMath {
  const value = tex.replace(bookdownLabel, '\\label{$1}').trim()
  const code: ElementContent = {
    type: 'element',
    tagName: 'code',
    properties: {className: ['language-math', 'math-display']},
    children: [{type: 'text', value}]
  }
  return {
    type: 'math',
    value,
    meta: meta ?? null,
    data: {hName: 'pre', hChildren: [code]},
    position
  }
}

function metaOf(attributes: Attributes | undefined): string | undefined {
  if (attributes?.classes.includes('unnumbered')) return '{-}'
  return attributes?.id && `{#${attributes.id}}`
}

const paragraph = (children: PhrasingContent[], {position}: Placed): Paragraph[] =>
  trim(children).length > 0 ? [{type: 'paragraph', children, position}] : []

export function convertMath(page: Page, node: Typed<'pandocMath'>): RootContent[] {
  const result: RootContent[] = []
  for (let source = node.value; source; ) {
    const found = firstFormula(source, node)
    if ('closing' in found) {
      page.warn(
        'unclosed-block',
        `Cannot find the end of this formula; add \`${found.closing}\``,
        node
      )
      return [...result, ...paragraph([text(source)], node)]
    }
    const next = closingIn(found.rest, '$$')
    const between = next < 0 ? found.rest : found.rest.slice(0, next)
    result.push(found.math, ...paragraph(page.parseInline(between, node), node))
    source = found.rest.slice(between.length)
  }
  return result
}

/** The formula that some source starts with and the text after it, or else what would close it. */
function firstFormula(
  source: string,
  at: Placed
): {math: DisplayMath; rest: string} | {closing: string} {
  const fence = /^(?:\\\[|\$*)/.exec(source)?.[0] ?? ''
  const closing = environmentEnd(source) ?? fence.replace('[', ']')
  const inner = source.slice(fence.length)
  const end = fence ? closingIn(inner, closing) : inner.indexOf(closing)
  if (end < 0) return {closing}

  const tex = inner.slice(0, fence ? end : end + closing.length)
  const rest = inner.slice(end + closing.length).replace(/^\$*\s*/, '')
  const braces = /^\{[^{}]*\}/.exec(rest)?.[0] ?? ''
  const meta = metaOf(readAttributes(braces))
  // Our own syntax has the braces on the opening fence.
  const opening = /^[ \t]*(\\?\{[^{}\n]*\})[ \t]*\n/.exec(tex)
  const own = opening?.[1] && /^\\?\{\s*(?:[#.]|-[\s\\}]|\/\*)/.test(opening[1]) ? opening[1] : ''
  return {
    math: formula(own ? tex.slice(opening?.[0].length) : tex, meta ?? (own || undefined), at),
    rest: meta ? rest.slice(braces.length) : rest
  }
}

const withoutBrackets = (source: string): string =>
  /^\\[[(]/.test(source) ? source.slice(2, -2) : source

/** A formula that stays in its line, as `remark-math` makes it for `$…$`. */
export function inlineFormula({value: source, position}: Literal): InlineMath {
  const value = withoutBrackets(source)
  const data = {
    hName: 'code',
    hProperties: {className: ['language-math', 'math-inline']},
    hChildren: [{type: 'text' as const, value}]
  }
  return {type: 'inlineMath', value, data, position}
}

/** Gives a formula the id that starts the paragraph under it. `true` if nothing else is left of that. */
export function takeLateId(math: RootContent | undefined, next: Paragraph): boolean {
  if (math?.type !== 'math' || math.meta) return false
  const meta = metaOf(attributesOf(next.children[0]))
  if (!meta) return false
  math.meta = meta
  next.children.shift()
  return trim(next.children).length === 0
}

/** To Pandoc `$$` or an environment is display math anywhere, so a paragraph is split around it. */
export function liftMath(page: Page, node: Paragraph): RootContent[] {
  const {children} = node
  const isDisplay = (child: PhrasingContent): child is PhrasingContent & {value: string} =>
    (child.type === 'pandocFormula' && !child.value.startsWith('\\(')) ||
    (child.type === 'inlineMath' && page.sourceOf(child).startsWith('$$'))
  if (!children.some(isDisplay)) return [node]
  const result: RootContent[] = []
  let run: PhrasingContent[] = []
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as PhrasingContent
    if (!isDisplay(child)) {
      run.push(child)
      continue
    }
    const gap = isBlank(children[index + 1]) ? 2 : 1
    const meta = metaOf(attributesOf(children[index + gap]))
    if (meta) index += gap
    result.push(...paragraph(run, node), formula(withoutBrackets(child.value), meta, child))
    run = []
  }
  return result.length > 0 ? [...result, ...paragraph(run, node)] : [node]
}
