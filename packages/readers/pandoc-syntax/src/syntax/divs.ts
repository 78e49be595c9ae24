import {hasMdx} from '@remark-numbering/core/internal'
import type {Construct} from 'micromark-util-types'
import {type Attributes, readAttributes} from '../read/attributes.js'
import {figureKeyOf} from '../read/ids.js'
import {lineBlock} from './lines.js'

/**
 * Reads a line that opens or closes a div. Fences are parsed one by one and paired later, as their
 * lengths say nothing about their nesting.
 */
export function readFence(line: string): Attributes | 'closing' | undefined {
  const fence = line.trim()
  if (fence.startsWith('<')) {
    const tag = /^<div\s([^<>]*)>$/.exec(fence)?.[1]
    const attributes = tag ? readAttributes(`{${tag}}`) : undefined
    return figureKeyOf(attributes?.id) ? attributes : undefined
  }

  const start = fence.search(/[^:]|$/)
  if (start < 3) return undefined
  if (start === fence.length) return 'closing'
  const rest = fence
    .slice(start)
    .replace(/(?<!:):+$/, '')
    .trim()
  return readAttributes(rest.startsWith('{') ? rest : /^[\w-]+$/.test(rest) ? `{.${rest}}` : '')
}

/** A line that may close a div. */
export const closingLine = /^([ \t]*(?::{3,}|<\/div>)[ \t]*)$/m

const isDirective = (line: string): boolean => /^:+(?!callout-)\w/.test(line)

export const colonFences: Construct[] = [
  lineBlock('pandocFence', (line) => (!isDirective(line) && readFence(line) ? {} : undefined)),
  // `:::name` is a div only where it is nobody's directive.
  {...lineBlock('pandocFence', (line) => (readFence(line) ? {} : undefined)), add: 'after'}
]

/** `<div id="fig:a">`, under which CommonMark would read the images as HTML. MDX does not. */
export const figureTag: Construct = lineBlock('pandocFence', (line, {parser}) =>
  !hasMdx(parser.constructs.text) && readFence(line) ? {} : undefined
)
