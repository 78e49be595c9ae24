import {type Level, type Pattern, styleOf} from './format.js'
import {isCloser, isOpener, withoutOpeners} from './frames.js'
import type {Value} from './slots.js'

const unspaced = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u

/** Where a style has no sign for a value, as for zero, it is written as `1` counts. */
export function writeCounter(
  {symbols}: Pattern,
  {style, width = 1}: Partial<Level> | undefined = {},
  value: number
): string {
  const inDigits = (number: number): string => symbols?.get('1')?.(number) || String(number)
  const written = (value > 0 && style?.(value)) || inDigits(value)
  return width > 1 ? written.padStart(width, inDigits(0)) : written
}

/** Writes one value a level, cutting the pattern after the last. `lettered` makes the first `A`. */
export function writeNumber(pattern: Pattern, values: readonly Value[], lettered: boolean): string {
  const {levels, symbols} = pattern
  let result = ''
  for (const [index, value] of values.entries()) {
    const level = levels[index] as Level
    const {before, gap, brackets} = level
    if (typeof value === 'string') {
      result = withoutClosingDot(value)
      continue
    }
    if (typeof values[index - 1] === 'string') {
      const around = brackets.slice(0, brackets.length - (gap.length - withoutOpeners(gap).length))
      result = around + result + gap
    } else result += before
    const counter = lettered && index === 0 ? {style: styleOf('A', symbols)} : level
    result += writeCounter(pattern, counter, value)
  }
  return result + levels[values.length - 1]?.closing
}

/** Writes only the last level's part: `(a)` of `2(a)`. */
export function writeOwnPart(pattern: Pattern, depth: number, value: number): string {
  const level = pattern.levels[depth - 1] as Level
  return level.opening + writeCounter(pattern, level, value) + level.closing
}

/** The pattern of the last counters alone, inside the same outer text: `S1.a` gives `Sa`. */
export function lastLevels(pattern: Pattern, count: number): Pattern {
  if (count >= pattern.levels.length) return pattern
  const [first, ...rest] = pattern.levels.slice(-count) as [Level, ...Level[]]
  const hasOwnWord = first.opening !== first.brackets
  const lead = hasOwnWord ? '' : withoutOpeners(pattern.levels[0]?.before ?? '')
  return {...pattern, levels: [{...first, before: lead + first.opening}, ...rest]}
}

/**
 * Puts a parent's number before a level's own: `I.A`, `2.2(a)`, `Part 1 Rule 2`. `isWordFirst`
 * says that the latter starts with fixed text.
 */
export function joined(parent: string, own: string, isWordFirst: boolean): string {
  const bare = withoutClosingDot(parent)
  const [last, next] = [bare.slice(-1), own.charAt(0)]
  if (!bare || isOpener(next) || /[-–./]/.test(next)) return bare + own
  if (isWordFirst) return bare + (unspaced.test(next) ? '' : ' ') + own
  if (bare !== parent || isCloser(last) || unspaced.test(last)) return parent + own
  const endsInWord = /[\d.]\s*(?:\p{L}{3,}|[§\p{sc=Hangul}])$/u.test(parent)
  return parent + (endsInWord ? ' ' : '.') + own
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

/** `1.2` of `(1.2)` */
export function withoutBrackets(number: string): string {
  return number.replace(/^[([（](.*)[)\]）]$/, '$1')
}
