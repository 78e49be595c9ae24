import {markdownLineEnding} from 'micromark-util-character'
import type {Construct, State, Token, TokenizeContext} from 'micromark-util-types'
import {characterOf, endsLine, lineWriter} from './characters.js'
import type {BlockType} from './nodes.js'

/** Whether a line is in the block and more may follow, is its last, or is not in it. */
export type Verdict = 'more' | 'last' | 'outside'

export interface LineReader {
  /** Judges each line after the first. Without this the block is one line. */
  next?(line: string): Verdict
  /** Gives the block's value from its lines, or nothing if they are no such block after all. */
  finish?(lines: string[], token: Token): string | undefined
}

/** Looks ahead at the rest of this line, or from its end at the next one in the same container. */
export function lineAhead(accepts: (line: string) => boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const {write} = lineWriter(effects)
      let line = ''
      const inside: State = (code) => {
        if (code === null || endsLine(code)) return accepts(line) ? ok(code) : nok(code)
        line += characterOf(code)
        write(code)
        return inside
      }
      const lineStart: State = (code) =>
        code === null || this.parser.lazy[this.now().line] ? nok(code) : inside(code)
      return (code) => {
        if (code === null) return nok(code)
        if (!markdownLineEnding(code)) return inside(code)
        write(code)
        return lineStart
      }
    }
  }
}

/** A block that is read line by line, if `open` gives a reader for its first. */
export function lineBlock(
  type: BlockType,
  open: (line: string, context: TokenizeContext) => LineReader | undefined
): Construct {
  return {
    name: type,
    tokenize(effects, ok, nok) {
      const {write, close} = lineWriter(effects)
      const lines: string[] = []
      let reader: LineReader | undefined
      let verdict: Verdict = 'more'

      const first = lineAhead((line) => {
        lines.push(line)
        reader = open(line, this)
        return reader !== undefined
      })
      const next = lineAhead((line) => {
        verdict = reader?.next?.(line) ?? 'outside'
        return verdict !== 'outside' && lines.push(line) > 0
      })

      const start: State = (code) => {
        effects.enter(type)
        return take(code)
      }
      const take: State = (code) => {
        write(code)
        return inside
      }
      const inside: State = (code) => {
        if (!endsLine(code)) return take(code)
        close()
        const goesOn = reader?.next && verdict === 'more' && !this.interrupt
        return goesOn ? effects.check(next, take, end)(code) : end(code)
      }
      const end: State = (code) => {
        const token = effects.exit(type)
        const value = reader?.finish ? reader.finish(lines, token) : lines.join('\n')
        if (value === undefined) return nok(code)
        token.pandocValue = value.trimEnd()
        return ok(code)
      }
      return effects.check(first, start, nok)
    }
  }
}
