import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State} from 'micromark-util-types'

export const minIndent = 2
const maxHeadLines = 20
const bullets: number[] = [codes.dash, codes.asterisk, codes.plusSign]

/** Looks past this line and blank ones for a line indented beyond a column. */
export function indentedLine(column: number, onFound?: (line: number) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let at = 0
      const next: State = (code) => {
        if (code === null) return nok(code)
        if (markdownLineEnding(code)) at = 1
        else if (at > 0 && !markdownSpace(code) && !(code === codes.greaterThan && at < column)) {
          if (at < column + minIndent) return nok(code)
          onFound?.(this.now().line)
          return ok(code)
        } else if (at > 0) at++
        effects.consume(code)
        return next
      }
      effects.enter('quarkdownIndent')
      return next
    }
  }
}

/** Looks ahead for a call's head, which a closing backslash continues, and tells what it read. */
export function headLines(onRead: (source: string, lastLine: number) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok) {
      const firstLine = this.now().line
      let source = ''
      const next: State = (code) => {
        if (code === null || markdownLineEnding(code)) {
          const {line} = this.now()
          const goesOn = this.previous === codes.backslash && line < firstLine + maxHeadLines
          if (code === null || !goesOn) {
            onRead(source, line)
            return ok(code)
          }
          source = source.slice(0, -1)
        }
        source += code < 0 ? ' ' : String.fromCharCode(code)
        effects.consume(code)
        return next
      }
      effects.enter('quarkdownHead')
      return next
    }
  }
}

/** Looks past this line, and past a list at a column under it, for the first line that is neither. */
export function lineAfterList(column: number, onFound: (line: number) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok) {
      let at = 0
      const consume = (code: Code, next: State): State => {
        effects.consume(code)
        return next
      }
      const found: State = (code) => {
        onFound(this.now().line)
        return ok(code)
      }
      const rest: State = (code) => {
        if (code === null) return ok(code)
        at = 1
        return consume(code, markdownLineEnding(code) ? indent : rest)
      }
      const indent: State = (code) => {
        if (markdownSpace(code) || (code === codes.greaterThan && at < column)) {
          at++
          return consume(code, indent)
        }
        if (code === null || markdownLineEnding(code) || at >= column + minIndent) return rest(code)
        return at >= column && bullets.includes(code) ? consume(code, afterBullet) : found(code)
      }
      const afterBullet: State = (code) => (markdownSpace(code) ? rest(code) : found(code))
      effects.enter('quarkdownIndent')
      return rest
    }
  }
}

export const blankLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const next: State = (code) => {
      if (!markdownSpace(code))
        return code === null || markdownLineEnding(code) ? ok(code) : nok(code)
      effects.consume(code)
      return next
    }
    effects.enter('quarkdownIndent')
    return next
  }
}
