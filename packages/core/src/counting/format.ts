import type {AbstractNumbering} from './abstract-numbering.js'
import {decimal, lowerAlpha, lowerRoman, upperAlpha} from './counter-styles.js'
import {type CounterStyle, roman} from './counter-systems.js'
import {type Frame, framesOf, hasName} from './frames.js'

export type FormatFunction = (numbering: AbstractNumbering) => string

/** Counter styles by the character that stands for them in a format. */
export type Symbols = ReadonlyMap<string, CounterStyle>

export interface Level extends Frame {
  style: CounterStyle
  /** The least number of digits: 3 for `001`. */
  width: number
  /** A number that is cut after this level holds a word, so it names itself: `Step 1`. */
  worded: boolean
}

/** A parsed format string, such as `1.A(a)`. */
export interface Pattern {
  source: string
  levels: Level[]
  /** The author's symbols, which also hold for zeros and for the letters of appendices and parts. */
  symbols: Symbols | undefined
  /** The spelling with escapes, if a counter letter stands inside a word. */
  escaped: string | undefined
}

/** A pattern for each level, such as `['I.', 'A.']`. A level without one shows no number. */
export interface PatternList {
  source: string
  patterns: Array<Pattern | undefined>
}

export type Format = Pattern | PatternList | FormatFunction

const builtInCounters = new Map<string, CounterStyle>([
  ['1', decimal],
  ['a', lowerAlpha],
  ['A', upperAlpha],
  ['i', lowerRoman],
  ['I', roman]
])

const casedLetter = /[\p{Ll}\p{Lu}]/u

interface Token {
  source: string
  character: string
  style: CounterStyle | undefined
}

export function styleOf(character: string, symbols: Symbols | undefined): CounterStyle | undefined {
  return symbols?.get(character) ?? builtInCounters.get(character)
}

/** Parses a format. Without a counter in it there is no pattern. */
export function parseFormat(source: string, symbols?: Symbols): Pattern | undefined {
  // Zeros before a `1` pad it, unless the author has made `0` a counter.
  const token = symbols?.has('0') ? /\\(.)|(.)/gsu : /\\(.)|(?:0+(?=1))?(.)/gsu
  const tokens = Array.from(
    source.matchAll(token),
    ([all, escaped, plain = '']): Token => ({
      source: all,
      character: escaped ?? plain,
      style: escaped ? undefined : styleOf(plain, symbols)
    })
  )
  const widths = tokens.filter(({style}) => style).map(({source}) => [...source].length)
  const styles: CounterStyle[] = []
  const texts = ['']
  for (const {character, style} of tokens) {
    if (style) {
      styles.push(style)
      texts.push('')
    } else texts[styles.length] += character
  }
  if (styles.length === 0) return undefined

  const frames = framesOf(texts, (index) => styles[index] === styles.at(-1))
  const levels = frames.map(
    (frame, index): Level => ({
      ...frame,
      style: styles[index] as CounterStyle,
      width: widths[index] ?? 1,
      worded: hasName([...texts.slice(0, index + 1), frame.closing].join('1'))
    })
  )
  const escaped = tokens
    .map((token, index) => (isInsideWord(tokens, index) ? '\\' : '') + token.source)
    .join('')
  return {source, levels, symbols, escaped: escaped === source ? undefined : escaped}
}

/** Whether a counter letter is in a run of letters that also has a fixed, unescaped one. */
function isInsideWord(tokens: Token[], index: number): boolean {
  if (!tokens[index]?.style) return false
  return [-1, 1].some((direction) => {
    for (let at = index; ; at += direction) {
      const token = tokens[at]
      if (!token || !casedLetter.test(token.character)) return false
      if (!token.style && token.source === token.character) return true
    }
  })
}
