import type {AbstractNumbering} from './abstract-numbering.js'
import {type Format, type FormatFunction, type Pattern, styleOf} from './format.js'
import {namesItself} from './frames.js'
import {writeByLevel} from './pattern-lists.js'
import {type Seated, seat} from './seat.js'
import {numberingOf, valuesOf} from './slots.js'
import type {ElementStep, Step} from './steps.js'
import {
  joined,
  lastLevels,
  withLetter,
  withoutBrackets,
  withoutClosingDot,
  writeCounter,
  writeNumber,
  writeOwnPart
} from './write.js'

/** What counting found for one element. */
export interface Tally {
  /** Missing when the format is off, or too short for this level. */
  number: string | undefined
  /** The element's own part of the number: `(a)` of `2(a)`. */
  marker: string | undefined
  /** The number after the parents that it leaves out, if there are any: `I.A` for `A.`. */
  fullNumber?: string
  numbering: AbstractNumbering
  /** 1 for the top level of an outline or a nest. */
  level: number
  value: number
  /** Elements of one series share this. */
  series: number
  appendix: boolean
  /** The number holds its own name, as `Step 1` does. */
  worded: boolean
  /** What a format function threw. */
  error?: unknown
}

/** Counts steps in order. An element above the outline's top level gets no tally. */
export function count(steps: readonly Step[]): Map<ElementStep, Tally> {
  const tallies = new Map<ElementStep, Tally>()
  seat(steps).forEach((seated, step) => {
    tallies.set(step, tally(step, seated, seated.above && tallies.get(seated.above.step)))
  })
  return tallies
}

function tally(step: ElementStep, seated: Seated, parent: Tally | undefined): Tally {
  const {slot, level} = seated
  const result: Tally = {
    number: undefined,
    marker: undefined,
    numbering: numberingOf(slot),
    level,
    value: slot.value,
    series: slot.seat?.series.id ?? 0,
    appendix: step.counting === 'outline' && level === 1 && slot.lettered,
    worded: false
  }
  Object.assign(result, write(seated, result, parent))
  result.marker ??= result.number
  return result
}

function write(seated: Seated, own: Tally, parent: Tally | undefined): Partial<Tally> | undefined {
  const {step, slot, level, format} = seated
  const {counting} = step
  if (!format) return undefined
  const isList = 'patterns' in format
  if (isList && (counting === 'outline' || counting === 'nested')) {
    const values = valuesOf(slot, slot.level)
    const outline = values.slice(0, -level)
    const lettered = slot.lettered && (counting === 'outline' || outline.length > 0)
    const written = writeByLevel(format, {own: values.slice(-level), outline, lettered})
    if (!written) return undefined
    const {shown, full, worded} = written
    return {number: counting === 'nested' ? full : shown, marker: shown, fullNumber: full, worded}
  }

  if (step.number !== undefined) {
    // The numbers under it start with this.
    const above = counting === 'nested' ? parent?.number : undefined
    const isPart = above !== undefined && !step.number.startsWith(above)
    slot.text = isPart ? joined(above, step.number, false) : step.number
    const worded = counting === 'outline' && namesItself(step.number)
    return {number: slot.text, worded, ...(isPart && {fullNumber: slot.text})}
  }
  const pattern = isList ? format.patterns[0] : format
  if (counting === 'prefixed' && parent?.number !== undefined)
    return {...writePart(step.partFormat, pattern, parent.number, own), worded: parent.worded}
  if (typeof pattern === 'function') return callFormat(pattern, own)
  return pattern && writeByPattern(pattern, seated)
}

function writeByPattern(pattern: Pattern, {step, slot, level}: Seated): Partial<Tally> | undefined {
  const {counting} = step
  const {levels} = pattern
  if (counting === 'flat') return {number: writeCounter(pattern, levels[0], slot.value)}
  if (counting === 'prefixed') {
    const fitted = slot.level === 1 ? lastLevels(pattern, 1) : pattern
    const values = valuesOf(slot, levels.length)
    const worded = Boolean(fitted.levels[values.length - 1]?.worded)
    return {number: writeNumber(fitted, values, slot.lettered), worded}
  }
  const {worded} = levels[level - 1] ?? {}
  if (worded === undefined) return undefined
  return {
    number: writeNumber(pattern, valuesOf(slot, level), counting === 'outline' && slot.lettered),
    marker: writeOwnPart(pattern, level, slot.value),
    worded
  }
}

/** Without a format of its own, a part counts as `a` does in its whole's format. */
function writePart(
  format: Format | undefined,
  wholeFormat: Pattern | FormatFunction | undefined,
  whole: string,
  part: Tally
): Pick<Tally, 'number' | 'marker'> {
  if (typeof format === 'function') {
    const {number = ''} = callFormat(format, part)
    return {number: withLetter(whole, number.replace(/^[([]|[)\].]$/g, '')), marker: number}
  }
  if (format && 'levels' in format) {
    if (format.levels.length === 1) {
      const letter = writeCounter(format, format.levels[0], part.value)
      return {number: withLetter(whole, letter), marker: writeOwnPart(format, 1, part.value)}
    }
    // The counter before the last stands for the whole's number.
    const marker = writeNumber(lastLevels(format, 2), [whole, part.value], false)
    const number = withoutBrackets(withoutClosingDot(marker))
    return {number: number.includes('(') ? number : number.replace(/[):]$/, ''), marker}
  }
  const style = styleOf('a', typeof wholeFormat === 'object' ? wholeFormat.symbols : undefined)
  const letter = style?.(part.value) ?? String(part.value)
  return {number: withLetter(whole, letter), marker: `(${letter})`}
}

function callFormat(format: FormatFunction, {numbering, value}: Tally): Partial<Tally> {
  try {
    const number = String(format(numbering))
    return {number, marker: number, worded: namesItself(number)}
  } catch (error) {
    return {number: String(value), marker: String(value), error}
  }
}
