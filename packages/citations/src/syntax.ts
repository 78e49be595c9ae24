import {onlyWhere, type Syntax} from '@remark-numbering/core'
import type {Literal} from 'mdast'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, State} from 'micromark-util-types'
import {keyCharacter, keyPunctuation, readCitation} from './read/citation.js'

/** What may be a citation, as it was typed. Only the bibliography can tell. */
export interface NumberingCitation extends Literal {
  type: 'numberingCitation'
  data?: Literal['data'] & {
    /** In a note style, a citation in the text is split into its author and its note. */
    numberingPart?: 'author' | 'note'
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingCitation: 'numberingCitation'
    numberingCitationText: 'numberingCitationText'
  }
}

declare module 'mdast' {
  interface PhrasingContentMap {
    numberingCitation: NumberingCitation
  }
  interface RootContentMap {
    numberingCitation: NumberingCitation
  }
}

const maxLength = 2000

const characterOf = (code: Code): string =>
  code === null ? '' : code < 0 ? ' ' : String.fromCharCode(code)
const isInKey = (code: Code): boolean => keyCharacter.test(characterOf(code))

/** `[see @a, p. 3]`, unless it is the text or the label of a link. */
const inBrackets: Construct = {
  name: 'numberingCitation',
  tokenize(effects, ok, nok) {
    let typed = ''
    const lineStart: State = (code) => {
      if (!markdownLineEnding(code)) effects.enter('numberingCitationText')
      return inside(code)
    }
    const inside: State = (code) => {
      if (code === null || typed.length > maxLength) return nok(code)
      if (typed && code === codes.leftSquareBracket) return nok(code)
      typed += characterOf(code)
      if (markdownLineEnding(code)) {
        effects.exit('numberingCitationText')
        effects.enter(types.lineEnding)
        effects.consume(code)
        effects.exit(types.lineEnding)
        return lineStart
      }
      effects.consume(code)
      return code === codes.rightSquareBracket ? after : inside
    }
    const after: State = (code) => {
      const isDefined = this.parser.defined.includes(typed.slice(1, -1).toLowerCase().toUpperCase())
      if (code === codes.leftParenthesis || isDefined || !readCitation(typed)) return nok(code)
      effects.exit('numberingCitationText')
      effects.exit('numberingCitation')
      return code === codes.leftSquareBracket ? effects.check(linkLabel, nok, ok)(code) : ok(code)
    }
    effects.enter('numberingCitation')
    return lineStart
  }
}

/** Passes if the character after the one that it starts at does. */
function ifNext(test: (code: Code) => boolean): Construct {
  return {
    partial: true,
    tokenize: (effects, ok, nok) => (code) => {
      effects.enter('numberingCitationText')
      effects.consume(code)
      effects.exit('numberingCitationText')
      return (next) => (test(next) ? ok(next) : nok(next))
    }
  }
}

const linkLabel = ifNext((code) => code !== codes.atSign && code !== codes.caret)
const moreOfKey = ifNext(isInKey)
/** After these, an `@` is part of an address. */
const mayPrecede = (code: Code): boolean => !isInKey(code) && !/[./]/.test(characterOf(code))

/** `@a` and `@{a}`. */
const inText: Construct = {
  name: 'numberingCitation',
  previous: mayPrecede,
  tokenize(effects, ok, nok) {
    const take =
      (next: () => State): State =>
      (code) => {
        effects.consume(code)
        return next()
      }
    const end: State = (code) => {
      effects.exit('numberingCitation')
      return ok(code)
    }
    const key: State = (code) => {
      if (isInKey(code)) return inKey(code)
      const isPunctuation = keyPunctuation.test(characterOf(code))
      return isPunctuation ? effects.check(moreOfKey, inKey, end)(code) : end(code)
    }
    const braced: State = (code) => {
      if (code === codes.rightCurlyBrace) return take(() => end)(code)
      return /[^\s{]/.test(characterOf(code)) ? inBraces(code) : nok(code)
    }
    const [inKey, inBraces] = [take(() => key), take(() => braced)]
    const first: State = (code) =>
      code === codes.leftCurlyBrace ? inBraces(code) : isInKey(code) ? key(code) : nok(code)
    if (!mayPrecede(this.previous)) return nok
    effects.enter('numberingCitation')
    return take(() => first)
  }
}

export const syntax: Syntax = {
  marks: {text: /@/},
  directives: {'::bibliography': 'title'},
  micromark: {
    text: {
      [codes.leftSquareBracket]: onlyWhere(
        (ahead) => /^\[(?!\^)[^[\]]*(?:@|$)/.test(ahead),
        inBrackets
      ),
      [codes.atSign]: onlyWhere((ahead) => /^@(?:[\p{L}\p{N}_]|\{[^\s{}]+\})/u.test(ahead), inText)
    }
  },
  fromMarkdown: {
    enter: {
      numberingCitation(token) {
        this.enter({type: 'numberingCitation', value: this.sliceSerialize(token)}, token)
      }
    },
    exit: {
      numberingCitation(token) {
        this.exit(token)
      }
    }
  },
  toMarkdown: {handlers: {numberingCitation: ({value}: NumberingCitation) => value}}
}
