// `remark-math` ends a formula only at a line of nothing but `$$`. This also ends it at `$$ {#id}`,
// and gives the node that an id on the opening fence would have given.
import {readIdMark, type Syntax, text} from '@remark-numbering/core'
import type {Handle} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, Token} from 'micromark-util-types'

interface LastLine {
  tex: string
  fenceSize: number
  mark: string
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingMathEnd: 'numberingMathEnd'
  }
  interface Token {
    /** What stands after the opening fence, as typed, and before and after the closing one. */
    numberingMath?: LastLine & {opening: string}
  }
}

/** Takes a line apart that ends in a fence and an id. */
export function readLastLine(line: string): LastLine | undefined {
  const end = line.lastIndexOf('$$') + 2
  const mark = line.slice(end).trim()
  if (end < 2 || !readIdMark(mark)) return undefined
  let start = end
  while (line[start - 1] === '$') start--
  return {tex: line.slice(0, start).trim(), fenceSize: end - start, mark}
}

const endsLine = (code: Code): boolean => code === codes.eof || markdownLineEnding(code)

/** `firstEvent` is the index of the formula's first event. */
function lastLine(firstEvent: number): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const typed = (type: string): string => {
        const event = this.events.slice(firstEvent).find(([, token]) => token.type === type)
        return event ? this.sliceSerialize(event[1]) : ''
      }
      const close = (token: Token): State => {
        const line = readLastLine(this.sliceSerialize(token))
        if (!line || line.fenceSize < typed('mathFlowFenceSequence').length) return nok
        token.numberingMath = {...line, opening: typed('mathFlowFenceMeta').trim()}
        return ok
      }
      const inside: State = (code) => {
        if (endsLine(code)) return close(effects.exit('numberingMathEnd'))(code)
        effects.consume(code)
        return inside
      }
      effects.enter('numberingMathEnd')
      return inside
    }
  }
}

/** The pipeline's own construct, if it has one, with a second way to end. */
const formula: Construct = {
  name: 'numberingMathFlow',
  concrete: true,
  tokenize(effects, ok, nok) {
    const {flow, disable} = this.parser.constructs
    const own = [flow[codes.dollarSign] ?? []].flat().find(({name}) => name === 'mathFlow')
    if (!own || disable.null?.includes('mathFlow')) return nok
    const markedEnd = lastLine(this.events.length)
    // All that it attempts within a line is the closing fence.
    const attempt: Effects['attempt'] = (part, then, otherwise) => (code) =>
      effects.attempt(endsLine(code) ? part : [part as Construct, markedEnd], then, otherwise)(code)
    return own.tokenize.call(this, {...effects, attempt}, ok, nok)
  }
}

const exitLastLine: Handle = function ({numberingMath: line}) {
  const [node, buffer] = this.stack.slice(-2)
  if (!line || node?.type !== 'math' || buffer?.type !== 'fragment') return
  // In a formula that is broken like this, what follows the opening fence may be TeX too.
  const opensWithMark = readIdMark(line.opening) !== undefined
  buffer.children.unshift(text(opensWithMark ? '' : line.opening))
  buffer.children.push(text(line.tex))
  node.meta = opensWithMark ? `${node.meta?.trim()} ${line.mark}` : line.mark
}

export const syntax: Syntax = {
  marks: {text: /\$\$/, code: /^[^`~\n]*[`~]+\s*math/},
  micromark: {flow: {[codes.dollarSign]: formula}},
  fromMarkdown: {exit: {numberingMathEnd: exitLastLine}}
}
