import {
  asciiAlpha,
  asciiAlphanumeric,
  markdownLineEnding,
  markdownSpace
} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State} from 'micromark-util-types'
import {takesArgumentsInline} from '../read/names.js'

/** It bounds how far an unclosed argument is read. */
const maxOpenBraces = 8

/** `{value}`, or `name:{value}`, after optional spaces. */
function argument(isNamed: boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let open = 0
      const consume = (code: Code, next: State): State => {
        effects.consume(code)
        return next
      }
      const gap: State = (code) => {
        if (markdownSpace(code)) return consume(code, gap)
        if (!isNamed) return opening(code)
        return asciiAlpha(code) ? name(code) : nok(code)
      }
      const name: State = (code) => {
        if (asciiAlphanumeric(code)) return consume(code, name)
        return code === codes.colon ? consume(code, opening) : nok(code)
      }
      const opening: State = (code) => (code === codes.leftCurlyBrace ? value(code) : nok(code))
      const value: State = (code) => {
        if (
          code === null ||
          markdownLineEnding(code) ||
          (code === codes.leftCurlyBrace && ++open > maxOpenBraces)
        )
          return nok(code)
        if (code === codes.rightCurlyBrace && --open === 0) return consume(code, ok)
        return consume(code, code === codes.backslash ? escaped : value)
      }
      const escaped: State = (code) =>
        code === null || markdownLineEnding(code) ? nok(code) : consume(code, value)
      return gap
    }
  }
}

const positional = argument(false)
const named = argument(true)

/** A call cannot follow a letter, digit, dot or slash: `file.ref`, `0.1`, `...`, `./x`. */
function canPrecede(code: Code): boolean {
  return !isOneOf(code, /[\p{Ll}\p{Lu}\d./\\]/u)
}

function isOneOf(code: Code, characters: RegExp): boolean {
  return code !== null && code > 0 && characters.test(String.fromCharCode(code))
}

/**
 * `.name` within a line. Only the known calls take arguments here: any other name may turn
 * out to be no call at all, and then what follows must have been parsed as usual.
 */
export const inlineCall: Construct = {
  name: 'quarkdownInlineCall',
  previous: canPrecede,
  tokenize(effects, ok, nok) {
    if (!canPrecede(this.previous)) return nok
    let name = ''
    const start: State = (code) => {
      effects.consume(code)
      return inName
    }
    const inName: State = (code) => {
      if (code !== null && asciiAlphanumeric(code)) {
        name += String.fromCharCode(code)
        effects.consume(code)
        return inName
      }
      if (!/^(?:[a-z]|\d+$)/i.test(name) || isOneOf(code, /[\p{Ll}\p{Lu}]/u)) return nok(code)
      return takesArgumentsInline(name) ? effects.attempt(positional, more, more)(code) : end(code)
    }
    const more: State = (code) => effects.attempt(named, more, end)(code)
    const end: State = (code) => {
      effects.exit('quarkdownInlineCall')
      return ok(code)
    }
    effects.enter('quarkdownInlineCall')
    return start
  }
}
