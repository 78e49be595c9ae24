// Finds the blocks that may hold the plugins' syntax, and so must be parsed again by micromark.
import {joinMarks, type Suite} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import {endOf, startOf, walk} from '../tree/walk.js'

/** Whether a block of Sätteri's tree must be parsed again. */
export type MarkTest = (block: Nodes, source: string) => boolean

/** No syntax starts inside these, except on the opening line of a code or math block. */
const verbatim = /^(?:code|html|inlineCode|inlineMath|math|mdxjsEsm|toml|yaml)$/

/** Gives nothing if the syntax could change any block. */
export function marksOf({plugins, directives}: Suite): MarkTest | undefined {
  const marks = joinMarks(plugins)
  if (!marks) return undefined
  const names = Array.from(directives.keys(), (selector) => selector.replace(/[^\w:-]/g, '.'))
  const inProse = new RegExp(['\\{', ...names, marks.text?.source ?? '(?!)'].join('|'))
  return (block, source) => {
    let found = false
    let prose = ''
    let from = startOf(block)
    walk([block], (node) => {
      if (found || node.type === 'text') return false
      const typed = source.slice(startOf(node), endOf(node))
      found = marks[node.type]?.test(typed) ?? false
      const skipped = verbatimPart(node, typed)
      if (!skipped) return true
      prose += source.slice(from, skipped.start)
      from = skipped.end
      return true
    })
    return found || inProse.test(prose + source.slice(from, endOf(block)))
  }
}

function verbatimPart(node: Nodes, typed: string): {start: number; end: number} | undefined {
  const start = startOf(node) + (/^(?:code|math)$/.test(node.type) ? typed.search(/[\r\n]|$/) : 1)
  if (verbatim.test(node.type)) return {start, end: endOf(node)}
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return undefined
  const [first] = node.children
  return {start, end: first ? startOf(first) : endOf(node)}
}
