import {phrase} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Code, InlineCode, PhrasingContent, RootContent} from 'mdast'
import {definingCommands} from '../read/tex.js'
import type {Typed} from '../syntax/nodes.js'

/** The format in `{=html}`. */
export const rawFormatOf = (braces: string): string | undefined => /^\{=(\w+)\}$/.exec(braces)?.[1]

/** Raw HTML is HTML, except in MDX, which has none. What is for another format is left out. */
export function convertRaw(
  {suite}: Context,
  node: Code | InlineCode,
  format: string
): RootContent[] {
  if (!/^html[45]?$/.test(format)) return []
  return [suite.mdx ? node : {type: 'html', value: node.value, position: node.position}]
}

const definition = new RegExp(String.raw`^\\(?:${definingCommands})(?![A-Za-z])`)

/** A macro's definition becomes a hidden formula, so that what typesets the others sees it. */
export function convertTex({value, position}: Typed<'pandocTex'>): PhrasingContent[] {
  if (!definition.test(value)) return []
  const data = {
    hName: 'code',
    hProperties: {className: ['language-math', 'math-inline']},
    hChildren: [{type: 'text' as const, value}]
  }
  return [phrase('span', {hidden: true}, [{type: 'inlineMath', value, data, position}])]
}
