import {isBlank, type Page, text} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import type {ElementContent} from 'hast'
import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {Math as DisplayMath} from 'mdast-util-math'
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
  const {value} = node
  const fence = /^\$*/.exec(value)?.[0] ?? ''
  const closing = environmentEnd(value) ?? fence
  const inner = value.slice(fence.length)
  const at = fence ? closingIn(inner, fence) : inner.indexOf(closing)
  if (at < 0) {
    page.warn('unclosed-block', `Cannot find the end of this formula; add \`${closing}\``, node)
    return paragraph([text(value)], node)
  }

  const tex = inner.slice(0, fence ? at : at + closing.length)
  const rest = inner.slice(at + closing.length).replace(/^\$*\s*/, '')
  const braces = /^\{[^{}]*\}/.exec(rest)?.[0] ?? ''
  const meta = metaOf(readAttributes(braces))
  // Our own syntax has the braces on the opening fence.
  const opening = /^[ \t]*(\\?\{[^{}\n]*\})[ \t]*\n/.exec(tex)
  const own = opening?.[1] && /^\\?\{\s*(?:[#.]|-[\s\\}]|\/\*)/.test(opening[1]) ? opening[1] : ''
  return [
    formula(own ? tex.slice(opening?.[0].length) : tex, meta ?? (own || undefined), node),
    ...paragraph(page.parseInline(meta ? rest.slice(braces.length) : rest, node), node)
  ]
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

/** To Pandoc `$$` is display math anywhere, so a paragraph is split around it. */
export function liftMath(page: Page, node: Paragraph): RootContent[] {
  const {children} = node
  if (!children.some(({type}) => type === 'inlineMath')) return [node]
  const result: RootContent[] = []
  let run: PhrasingContent[] = []
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as PhrasingContent
    if (child.type !== 'inlineMath' || !page.sourceOf(child).startsWith('$$')) {
      run.push(child)
      continue
    }
    const gap = isBlank(children[index + 1]) ? 2 : 1
    const meta = metaOf(attributesOf(children[index + gap]))
    if (meta) index += gap
    result.push(...paragraph(run, node), formula(child.value, meta, child))
    run = []
  }
  return result.length > 0 ? [...result, ...paragraph(run, node)] : [node]
}
