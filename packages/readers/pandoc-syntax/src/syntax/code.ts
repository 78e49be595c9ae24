import {codeFenced} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, State} from 'micromark-util-types'
import {endsLine} from './characters.js'
import {lineAhead} from './lines.js'

function infoOf(line: string): string | undefined {
  const fence = /^(?:`{3,}|~{3,})/.exec(line)?.[0]
  const info = fence ? line.slice(fence.length).trim() : ''
  // Backticks belong in a quoted caption. Elsewhere they close a code span.
  const isCodeSpan = line.startsWith('`') && /^[^"']*`|```/.test(info)
  return /^(?:\w+ +)?\{/.test(info) && info.endsWith('}') && !isCodeSpan ? info : undefined
}

/**
 * Fenced code with braces after the fence, which are kept as typed. CommonMark's construct does the
 * work, but is not shown their backticks: it would refuse the fence, and the next would open one.
 */
export const codeWithBraces: Construct = {
  ...codeFenced,
  name: 'pandocCode',
  tokenize(effects, ok, nok) {
    let info: string | undefined
    let inInfo = false
    let isHidden = false
    const enter: Effects['enter'] = (type, fields) =>
      effects.enter(type, type === 'codeFencedFenceSequence' ? {pandocValue: info} : fields)
    const consume: Effects['consume'] = (code) =>
      effects.consume(isHidden ? codes.graveAccent : code)
    let state: State | undefined = codeFenced.tokenize.call(
      this,
      {...effects, enter, consume},
      ok,
      nok
    )

    const firstLine: State = (code) => {
      inInfo ||= code !== codes.graveAccent
      isHidden = inInfo && code === codes.graveAccent
      const isLast = endsLine(code)
      state = state?.(isHidden ? codes.apostrophe : code)
      return isLast ? state : firstLine
    }
    const hasBraces = lineAhead((line) => {
      info = infoOf(line)
      return info !== undefined
    })
    return effects.check(hasBraces, firstLine, nok)
  }
}
