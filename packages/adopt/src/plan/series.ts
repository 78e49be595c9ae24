import type {Span} from '../edits.js'
import {bystanders} from '../find/bystanders.js'
import {best, counterOf, fixed, outOfSequence, split, write} from '../numbers.js'
import {type Key, type Page, type Typed, typedIn} from '../types.js'
import {type Outline, seatAt} from './outline.js'

/** A format, taken apart: fixed text, the counters of the headings, and the element's own. */
interface Shape {
  lead: string
  counters: string[]
  joints: string[]
}

/** One way to count the figures, tables, listings or equations. */
export interface Series {
  format: string
  start?: number
  kept: number
  left: Map<Typed, string>
  /** The formats of the further series that these elements open. */
  restarts: Map<Typed, string>
}

/** An element that takes a number, with that of its heading. */
interface Entry {
  typed: Typed | undefined
  values: number[]
  isLettered: boolean
}

/** The format that reproduces most of a key's typed numbers. */
export function bestSeries(
  pages: readonly Page[],
  key: Key,
  outline: Outline,
  unnumbered: ReadonlySet<Span>,
  hasOwnChapters: boolean
): Series | undefined {
  const entries = pages.flatMap((page) => {
    const typed = typedIn(page).filter((one) => one.key === key)
    const live = bystanders(page, key).filter((one) => !unnumbered.has(one))
    return [
      ...typed.map((one) => ({at: one.start, typed: one})),
      ...live.map(({start}) => ({at: start, typed: undefined}))
    ]
      .sort((a, b) => a.at - b.at)
      .map(
        ({at, typed}): Entry => ({
          typed,
          values: [],
          isLettered: false,
          ...seatAt(outline, pages, page, at)
        })
      )
  })

  const numbers = entries.flatMap(({typed}) => (typed && !typed.obstacle ? typed.number : []))
  const isLive = pages.some((page) => page.isLive)
  const shapes = new Map(
    numbers.map((number) => shapeOf(number)).map((shape) => [formatOf(shape), shape])
  )
  const candidates = [...shapes.values()]
  // A page of a longer work has Figure 3.1 and Figure 3.2, and no chapter 3.
  const [first] = numbers
  if (
    first &&
    pages.length === 1 &&
    !isLive &&
    !hasOwnChapters &&
    (!outline.format || outline.lead)
  )
    candidates.unshift(withFixedPrefix(first))

  const series = best(
    candidates.map((shape) => follow(entries, shape, !isLive)),
    ({kept}) => kept
  )
  // Live elements have settings that are not known here. A stray number must not decide them.
  if (!series || !isLive || series.left.size === 0) return series
  for (const {typed} of entries)
    if (typed && !typed.obstacle && !series.left.has(typed))
      series.left.set(
        typed,
        'the page has live numbers, and other typed ones do not fit among them'
      )
  return {...series, kept: 0}
}

function shapeOf(number: string): Shape {
  const {lead, parts, joints} = split(number)
  return {lead, counters: parts.map((part) => counterOf(part)), joints}
}

function withFixedPrefix(number: string): Shape {
  const own = split(number).parts.at(-1) ?? ''
  return {lead: number.slice(0, -own.length), counters: [counterOf(own)], joints: []}
}

function formatOf({lead, counters, joints}: Shape): string {
  return fixed(lead) + counters.map((counter, at) => counter + (joints[at] ?? '')).join('')
}

function follow(entries: readonly Entry[], first: Shape, mayStart: boolean): Series {
  const series: Series = {format: formatOf(first), kept: 0, left: new Map(), restarts: new Map()}
  const earlier = new Set<string>()
  let shape = first
  let prefix = ''
  let count = 0
  let followsLeft = false

  for (const [index, {typed, values, isLettered}] of entries.entries()) {
    if (typed?.obstacle) {
      followsLeft = true
      continue
    }
    const depth = shape.counters.length - 1
    const here = shape.counters
      .slice(0, values.length > 0 ? depth : 0)
      .map(
        (counter, at) =>
          write(at === 0 && isLettered ? 'A' : counter, values[at] ?? 0) + shape.joints[at]
      )
      .join('')
    let value = here === prefix ? count + 1 : 1
    const spell = (): string => shape.lead + here + write(shape.counters[depth] ?? '1', value)

    if (typed) {
      const {number} = typed
      const start = index === 0 && mayStart && depth === 0 && startOf(entries, shape.lead)
      if (start) value = series.start = start
      const supplement = /^[A-Z][.-]?(?=1$)/.exec(number)?.[0]
      const isRepeat = earlier.has(number)
      earlier.add(number)

      if (spell() !== number && supplement && !isRepeat && isLettersFrom(entries, index)) {
        shape = withFixedPrefix(number)
        series.restarts.set(typed, formatOf(shape))
        series.kept++
        prefix = ''
        count = 1
        continue
      }
      if (spell() !== number) {
        series.left.set(typed, outOfSequence(spell(), isRepeat, followsLeft))
        followsLeft = true
        continue
      }
      series.kept++
    }
    followsLeft = false
    prefix = here
    count = value
  }
  return series
}

/** A run that starts at 5 goes on from another file. A lone 5 before a 1 or a 2 is a slip. */
function startOf(entries: readonly Entry[], lead: string): number | undefined {
  const [first = 0, next] = entries
    .slice(0, 2)
    .map(({typed}) => (typed?.number.startsWith(lead) ? typed.number.slice(lead.length) : ''))
    .map((own) => (/^\d+$/.test(own) ? Number(own) : 0))
  return first > 1 && (next === undefined || next === first + 1) ? first : undefined
}

/** No plain number follows, which could not go on after a restart. */
function isLettersFrom(entries: readonly Entry[], index: number): boolean {
  return entries.slice(index).every(({typed}) => /^[A-Z]/.test(typed?.number ?? ''))
}
