import {onlyWhere} from '@remark-numbering/core'
import type {Construct, State, TokenizeContext} from 'micromark-util-types'
import {characterOf, endsLine, lineWriter} from './characters.js'
import type {InlineType} from './nodes.js'

/** Inline syntax that is kept as typed. */
export interface Form {
  type: InlineType
  /** Passes for the rest of a line that may start with it. */
  opens: Pick<RegExp, 'test'>
  /** It sees nothing past the end of its line. */
  oneLine?: boolean
  allowed?(context: TokenizeContext): boolean
  /**
   * Makes a test that sees each character after the first, and fails for the last that can be part
   * of the form. It must fail soon after another opening, or unfinished syntax takes quadratic time.
   */
  scanner(): (character: string) => boolean
  /** The form's length, or 0, given the scanned text and the two characters after it. */
  measure(scanned: string, after: string, previous: string): number
}

/** A construct that reads ahead, and then consumes as much as its form says. */
export function span({
  type,
  opens,
  oneLine = false,
  allowed = () => true,
  scanner,
  measure
}: Form): Construct {
  const construct: Construct = {
    name: type,
    tokenize(effects, ok, nok) {
      if (!allowed(this)) return nok
      const previous = this.previous === null ? '' : characterOf(this.previous)
      let left = 0
      const ahead = lookAhead(scanner(), oneLine, (scanned, after) => {
        left = measure(scanned, after, previous)
        return left > 0
      })

      const {write, close} = lineWriter(effects)
      const inside: State = (code) => {
        if (left-- > 0) {
          write(code)
          return inside
        }
        close()
        effects.exit(type)
        return ok(code)
      }
      const start: State = (code) => {
        effects.enter(type)
        return inside(code)
      }
      return effects.check(ahead, start, nok)
    }
  }
  return onlyWhere((ahead) => opens.test(ahead), construct)
}

function lookAhead(
  goesOn: (character: string) => boolean,
  oneLine: boolean,
  accepts: (scanned: string, after: string) => boolean
): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      const {write} = lineWriter(effects)
      let scanned = ''
      let after = ''
      let isScanning = true
      const next: State = (code) => {
        if (code === null || (oneLine && endsLine(code)) || after.length === 2)
          return accepts(scanned, after) ? ok(code) : nok(code)
        const character = characterOf(code)
        if (isScanning) {
          isScanning = !scanned || goesOn(character)
          scanned += character
        } else after += character
        write(code)
        return next
      }
      return next
    }
  }
}
