import {sorted} from '../edits.js'
import {best, counterOf, fixed, outOfSequence, split, write} from '../numbers.js'
import {type Counted, type Key, type Live, type Page, type Typed, typedIn} from '../types.js'
import {type Outline, seatFinder} from './outline.js'

/** A format, taken apart: fixed text, the counters of the headings, and the element's own. */
interface Shape {
  lead: string
  counters: string[]
  joints: string[]
}

/** One way to count the figures, tables, listings or equations. */
export interface Series {
  /** Missing if only live elements have it. */
  format: string | undefined
  start?: number
  kept: number
  left: Map<Typed, string>
  /** The formats of the further series that these elements open. */
  restarts: Map<Typed, string>
  /** The elements that are live already, and so have settings that are not known here. */
  live: ReadonlySet<Counted>
  /** The numbers that those take. */
  numbers: Live[]
}

/** An element that takes a number, with that of its heading. */
interface Entry {
  page: Page
  typed: Typed | undefined
  element: Counted | undefined
  values: number[]
  isLettered: boolean
}

/** The format that reproduces most of a key's typed numbers. */
export function bestSeries(
  pages: readonly Page[],
  key: Key,
  outline: Outline,
  hasOwnChapters: boolean
): Series {
  const seatAt = seatFinder(outline, pages)
  const guesses = liveGuesses(pages, key).map((live) => {
    const entries = pages.flatMap((page) =>
      sorted([
        ...typedIn(page).filter((one) => one.key === key),
        ...page.bystanders.filter((one) => live.has(one))
      ]).map(
        (one): Entry => ({
          page,
          typed: 'number' in one ? one : undefined,
          element: 'number' in one ? undefined : one,
          values: [],
          isLettered: false,
          ...seatAt(page, one.start)
        })
      )
    )
    // A page of a longer work has Figure 3.1 and Figure 3.2, and no chapter 3.
    const isPart =
      pages.length === 1 && !hasOwnChapters && (!outline.format || Boolean(outline.lead))
    return seriesOf(entries, live, isPart && live.size === 0)
  })
  return best(guesses, ({kept}) => kept) as Series
}

/** The sets of elements that may be live, the likeliest first. */
function liveGuesses(pages: readonly Page[], key: Key): Array<Set<Counted>> {
  const all = pages
    .filter(({isLive}) => isLive)
    .flatMap(({bystanders}) => bystanders.filter((one) => one.key === key))
  const sure = all.filter(({mayBePlain}) => !mayBePlain)
  const guesses = [new Set(sure), new Set(all)]
  const hasTyped = pages.some((page) => typedIn(page).some((typed) => typed.key === key))
  if (sure.length === all.length) return guesses.slice(0, 1)
  return sure.length > 0 || !hasTyped ? guesses.reverse() : guesses
}

function seriesOf(entries: readonly Entry[], live: Series['live'], isPart: boolean): Series {
  const typed = entries.filter(({typed}) => typed && !typed.obstacle)
  const shapes = typed.map(({typed, isLettered}) => shapeOf(typed?.number ?? '', isLettered))
  const candidates = [...new Map(shapes.map((shape) => [formatOf(shape), shape])).values()]
  const first = typed[0]?.typed?.number
  if (first && isPart) candidates.unshift(withFixedPrefix(first))
  const series =
    best(
      candidates.map((shape) => follow(entries, shape, live)),
      ({kept}) => kept
    ) ?? follow(entries, shapeOf('1'), live)

  // Numbers in appendices do not say how the live ones before them look, so they get their own format.
  const opener = typed.find((one) => one.typed && !series.left.has(one.typed))
  const followsLive = entries.some(({element, isLettered}) => element && !isLettered)
  if (
    followsLive &&
    opener?.isLettered &&
    series.format &&
    opener.typed?.number.match(/^[A-Z]\W/)
  ) {
    series.restarts.set(opener.typed, series.format)
    return {...series, format: undefined, numbers: []}
  }

  // A stray number must not decide the settings of live ones.
  if (live.size === 0 || series.kept > series.left.size) return series
  for (const {typed} of entries)
    if (typed && !typed.obstacle && !series.left.has(typed))
      series.left.set(typed, 'there are live numbers, and most typed ones do not fit among them')
  return {...series, kept: 0}
}

/** The letter of an appendix is no part of the format, or the chapters would get letters too. */
function shapeOf(number: string, isInAppendix = false): Shape {
  const {lead, parts, joints} = split(number)
  const counters = parts.map((part) => counterOf(part))
  return {
    lead,
    counters: isInAppendix && parts.length > 1 ? counters.with(0, '1') : counters,
    joints
  }
}

function withFixedPrefix(number: string): Shape {
  const own = split(number).parts.at(-1) ?? ''
  return {lead: number.slice(0, -own.length), counters: [counterOf(own)], joints: []}
}

function formatOf({lead, counters, joints}: Shape): string {
  return fixed(lead) + counters.map((counter, at) => counter + (joints[at] ?? '')).join('')
}

function follow(entries: readonly Entry[], first: Shape, live: Series['live']): Series {
  const series: Series = {
    format: formatOf(first),
    kept: 0,
    left: new Map(),
    restarts: new Map(),
    live,
    numbers: []
  }
  const earlier = new Set<string>()
  let shape = first
  let prefix = ''
  let count = 0
  let followsLeft = false
  /** No plain number could go on after a restart. */
  const lastPlain = entries.findLastIndex(({typed}) => !/^[A-Z]/.test(typed?.number ?? ''))

  for (const [index, {page, typed, element, values, isLettered}] of entries.entries()) {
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
      const start = index === 0 && !typed.unmark && depth === 0 && startOf(entries, shape.lead)
      if (start) value = series.start = start
      const supplement = /^[A-Z][.-]?(?=1$)/.exec(number)?.[0]
      const isRepeat = earlier.has(number)
      earlier.add(number)

      if (spell() !== number && supplement && !isRepeat && index > lastPlain) {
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
    } else if (element) {
      earlier.add(spell())
      series.numbers.push({page, typed: {...element, number: spell(), ownId: element.id}})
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
