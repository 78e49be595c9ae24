import type {AbstractNumbering} from './abstract-numbering.js'
import {lowerAlpha} from './counter-styles.js'
import {
  type Format,
  type FormatFunction,
  withLetter,
  writeCounter,
  writeNumber,
  writeOwnPart,
  writeWithoutPrefix
} from './format.js'
import {type Seated, seat} from './seat.js'
import {numberingOf, valuesOf} from './slots.js'
import type {ElementStep, Step} from './steps.js'

/** What counting found for one element. */
export interface Tally {
  /** Missing when the format is off, or too short for this level. */
  number: string | undefined
  /** The element's own part of the number: `(a)` of `2(a)`. */
  marker: string | undefined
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

function tally(
  {counting, partFormat}: ElementStep,
  {slot, level, format}: Seated,
  parent: Tally | undefined
): Tally {
  const {value} = slot
  const result: Tally = {
    number: undefined,
    marker: undefined,
    numbering: numberingOf(slot),
    level,
    value,
    series: slot.seat?.series.id ?? 0,
    appendix: counting === 'outline' && level === 1 && slot.lettered,
    worded: false
  }
  if (!format) return result

  if (counting === 'prefixed' && parent?.number !== undefined) {
    const {letter, marker} = writePart(partFormat, result)
    return {...result, number: withLetter(parent.number, letter), marker, worded: parent.worded}
  }
  if (typeof format === 'function') return {...result, ...callFormat(format, result)}

  const {levels} = format
  if (counting === 'flat') {
    result.number = levels[0] && writeCounter(levels[0].style, value)
  } else if (counting === 'prefixed' && slot.level === 1 && levels.length > 1) {
    result.number = writeWithoutPrefix(format, value)
  } else if (counting === 'prefixed') {
    result.number = writeNumber(format, valuesOf(slot, levels.length), slot.lettered)
  } else if (level <= levels.length) {
    result.number = writeNumber(
      format,
      valuesOf(slot, level),
      counting === 'outline' && slot.lettered
    )
    result.marker = writeOwnPart(format, level, value)
  }
  result.marker ??= result.number
  result.worded = format.worded && counting !== 'flat'
  return result
}

function writePart(format: Format | undefined, part: Tally): {letter: string; marker: string} {
  if (typeof format === 'function') {
    const {number = ''} = callFormat(format, part)
    return {letter: number.replace(/^[([]|[)\].]$/g, ''), marker: number}
  }
  const letter = writeCounter(format?.levels.at(-1)?.style ?? lowerAlpha, part.value)
  const marker = format ? writeOwnPart(format, format.levels.length, part.value) : `(${letter})`
  return {letter, marker}
}

function callFormat(format: FormatFunction, {numbering, value}: Tally): Partial<Tally> {
  try {
    const number = String(format(numbering))
    return {number, marker: number, worded: /\p{L}{2}\.?\s/u.test(number)}
  } catch (error) {
    return {number: String(value), marker: String(value), error}
  }
}
