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
import {addSlot, numberingOf, rootSlot, type Slot, slotAt, valuesOf} from './slots.js'

/**
 * How a kind is counted.
 * - `prefixed`: the format's last counter is its own, and those before come from the outline.
 * - `outline`: one counter a depth. It gives the other kinds their prefixes.
 * - `nested`: one counter for each level of nesting, without a prefix.
 * - `flat`: the format's first counter alone. In a book it restarts on each page.
 */
export type Counting = 'prefixed' | 'outline' | 'nested' | 'flat'

export interface ElementStep {
  type: 'element'
  key: string
  counting: Counting
  format: Format | undefined
  /** Its depth in the outline, and the depth that takes the first counter if that is set. */
  depth: number
  topLevel: number | undefined
  parent: ElementStep | undefined
  /** Opens a new series at this value. */
  first: number | undefined
}

/** Changes how the next element of a key is counted. */
export type MarkStep =
  {type: 'restart' | 'appendix'; key: string} | {type: 'start'; key: string; value: number}

export type Step = ElementStep | MarkStep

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

interface Seated {
  slot: Slot
  level: number
}

/** Counts steps in order. An element above the outline's top level gets no tally. */
export function count(steps: readonly Step[]): Map<ElementStep, Tally> {
  const tallies = new Map<ElementStep, Tally>()
  seat(steps).forEach((seated, step) => {
    tallies.set(step, tally(step, seated, step.parent && tallies.get(step.parent)))
  })
  return tallies
}

function seat(steps: readonly Step[]): Map<ElementStep, Seated> {
  const outline = steps.filter(
    (step): step is ElementStep => step.type === 'element' && step.counting === 'outline'
  )
  const shallowest = outline.reduce(
    (least, step) => Math.min(least, step.depth),
    Number.POSITIVE_INFINITY
  )
  const levelOf = (step: ElementStep): number => step.depth - (step.topLevel ?? shallowest) + 1
  const hasOutline = outline.some((step) => levelOf(step) > 0)

  const seats = new Map<ElementStep, Seated>()
  const starts = new Map<string, number>()
  const restarts = new Set<string>()
  const appendices = new Set<string>()
  let section = rootSlot()
  let lettered = false

  for (const step of steps) {
    if (step.type !== 'element') {
      if (step.type === 'start') starts.set(step.key, step.value)
      else (step.type === 'restart' ? restarts : appendices).add(step.key)
      continue
    }

    const {key, counting, format} = step
    const above = step.parent && seats.get(step.parent)
    const level = counting === 'outline' ? levelOf(step) : (above?.level ?? 0) + 1
    if (level < 1) continue

    const restarted = !above && restarts.delete(key)
    const opensAppendix = level === 1 && appendices.delete(key)
    const start = level === 1 ? starts.get(key) : undefined
    if (level === 1) starts.delete(key)
    const first = start ?? (restarted || opensAppendix ? 1 : step.first)

    let parent = above?.slot ?? section
    if (counting === 'outline') parent = slotAt(section, level - 1)
    else if (!above && counting !== 'nested') {
      const prefixed = counting === 'prefixed' && hasOutline && typeof format === 'object'
      parent = slotAt(section, prefixed ? format.levels.length - 1 : 0)
    }

    const slot = addSlot(parent, key, first, seats.size)
    seats.set(step, {slot, level})
    if (counting !== 'outline') continue
    if (level === 1) {
      lettered = opensAppendix || (lettered && !restarted)
      slot.lettered = lettered
    }
    section = slot
  }
  return seats
}

function tally(
  {counting, format}: ElementStep,
  {slot, level}: Seated,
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
    const letter = writeCounter(lowerAlpha, value)
    return {
      ...result,
      number: withLetter(parent.number, letter),
      marker: `(${letter})`,
      worded: parent.worded
    }
  }
  if (typeof format === 'function') return {...result, ...callFormat(format, result)}

  const {levels} = format
  if (counting === 'flat') {
    result.number = levels[0] && writeCounter(levels[0].style, value)
  } else if (counting === 'prefixed' && slot.level < levels.length) {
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

function callFormat(format: FormatFunction, {numbering, value}: Tally): Partial<Tally> {
  try {
    const number = String(format(numbering))
    return {number, marker: number, worded: /\p{L}{2}\.?\s/u.test(number)}
  } catch (error) {
    return {number: String(value), marker: String(value), error}
  }
}
