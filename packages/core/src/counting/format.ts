import type {AbstractNumbering} from './abstract-numbering.js'
import {decimal, lowerAlpha, lowerRoman, upperAlpha} from './counter-styles.js'
import {type CounterStyle, roman} from './counter-systems.js'

export type FormatFunction = (numbering: AbstractNumbering) => string

interface Level {
  style: CounterStyle
  /** Fixed text between the previous counter and this one. */
  before: string
  /** What opens this level's part when it is shown alone: `(` in `1(a)`. */
  opening: string
  /** What ends a number that is cut after this level. */
  closing: string
}

/** A parsed format string, such as `1.A(a)`. */
export interface Pattern {
  source: string
  levels: Level[]
  /** Its fixed text holds a word, so the number names itself: `Step 1`. */
  worded: boolean
  /** The spelling with escapes, if a counter letter stands inside a word. */
  escaped: string | undefined
}

export type Format = Pattern | FormatFunction

const builtInCounters = new Map<string, CounterStyle>([
  ['1', decimal],
  ['a', lowerAlpha],
  ['A', upperAlpha],
  ['i', lowerRoman],
  ['I', roman]
])

const openers = '([{（【〔「〈'
const closers = ')]}）】〕」〉'
const casedLetter = /[\p{Ll}\p{Lu}]/u

interface Token {
  source: string
  character: string
  style: CounterStyle | undefined
}

/** Parses a format. Without a counter in it there is no pattern. */
export function parseFormat(
  source: string,
  symbols?: ReadonlyMap<string, CounterStyle>
): Pattern | undefined {
  const tokens = Array.from(
    source.matchAll(/\\(.)|./gsu),
    ([all, escaped]): Token => ({
      source: all,
      character: escaped ?? all,
      style: escaped ? undefined : (symbols?.get(all) ?? builtInCounters.get(all))
    })
  )
  const counters: Array<{style: CounterStyle; before: string; open: Token[]}> = []
  const open: Token[] = []
  let fixed: Array<{character: string; closes: Token | undefined}> = []

  for (const token of tokens) {
    const {character, style} = token
    if (style) {
      counters.push({style, before: fixed.map((part) => part.character).join(''), open: [...open]})
      fixed = []
      continue
    }
    const innermost = open.at(-1)
    fixed.push({
      character,
      closes: innermost && closerOf(innermost) === character ? open.pop() : undefined
    })
    if (openers.includes(character)) open.push(token)
  }

  const openAtEnd = counters.at(-1)?.open
  if (!openAtEnd) return undefined

  const levels = counters.map(({style, before, open}, index): Level => {
    const closedBeforeSuffix = open.filter((bracket) => !openAtEnd.includes(bracket))
    const suffix = fixed.filter(
      ({closes}) => !closes || open.includes(closes) || !openAtEnd.includes(closes)
    )
    return {
      style,
      before,
      opening: index === 0 ? before : open.map((bracket) => bracket.character).join(''),
      closing: [
        ...closedBeforeSuffix.reverse().map(closerOf),
        ...suffix.map((part) => part.character)
      ].join('')
    }
  })
  const fixedText = tokens.map((token) => (token.style ? '1' : token.character)).join('')
  const escaped = tokens
    .map((token, index) => (isInsideWord(tokens, index) ? '\\' : '') + token.source)
    .join('')
  return {
    source,
    levels,
    worded: /\p{L}{3}|[第제]/u.test(fixedText),
    escaped: escaped === source ? undefined : escaped
  }
}

function closerOf(opener: Token): string {
  return closers.charAt(openers.indexOf(opener.character))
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

export function writeCounter(style: CounterStyle, value: number): string {
  return (value > 0 && style(value)) || String(value)
}

/** Writes one value a level, cutting the pattern after the last. `lettered` makes the first `A`. */
export function writeNumber({levels}: Pattern, values: number[], lettered: boolean): string {
  let result = ''
  for (const [index, value] of values.entries()) {
    const {before, style} = levels[index] as Level
    result += before + writeCounter(lettered && index === 0 ? upperAlpha : style, value)
  }
  return result + levels[values.length - 1]?.closing
}

/** Writes only the last level's part: `(a)` of `2(a)`. */
export function writeOwnPart({levels}: Pattern, depth: number, value: number): string {
  const level = levels[depth - 1] as Level
  return level.opening + writeCounter(level.style, value) + level.closing
}

/** Writes the last counter alone, inside the pattern's outer text: `S1.a` gives `Sa`. */
export function writeWithoutPrefix(pattern: Pattern, value: number): string {
  const lead = [...(pattern.levels[0]?.before ?? '')].filter((sign) => !openers.includes(sign))
  return lead.join('') + writeOwnPart(pattern, pattern.levels.length, value)
}

/** Adds a part's letter to its parent's number: `1.2` gives `1.2a`, and `(3)` gives `(3a)`. */
export function withLetter(number: string, letter: string): string {
  const gap = /^\p{Nd}/u.test(letter) ? '.' : ''
  return withoutClosingDot(number).replace(/[)\]]*$/, (brackets) => gap + letter + brackets)
}

/** The mark that ends a number in a heading or a list is no part of its name. */
export function withoutClosingDot(number: string): string {
  return /[.、．]$/.test(number) ? number.slice(0, -1) : number
}
