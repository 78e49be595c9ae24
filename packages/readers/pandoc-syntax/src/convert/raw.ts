import {phrase} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Code, InlineCode, PhrasingContent, RootContent} from 'mdast'
import {definingCommands} from '../read/tex.js'
import type {Typed} from '../syntax/nodes.js'
import {inlineFormula} from './math.js'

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
export function convertTex(node: Typed<'pandocTex'>): PhrasingContent[] {
  return definition.test(node.value) ? [phrase('span', {hidden: true}, [inlineFormula(node)])] : []
}
