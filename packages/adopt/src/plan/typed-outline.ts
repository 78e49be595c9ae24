import {best, commonest, counterOf, fixed, outOfSequence, split, write} from '../numbers.js'
import type {Page, Section} from '../types.js'
import {countedIn, emptyOutline, type Outline, opensChapter, type Seat} from './outline.js'

type Numbered = Section & {typed: NonNullable<Section['typed']>}

export const noOutline = 'these headings are steps or titles, and no outline'

const partsOf = ({typed}: Numbered): string[] => split(typed.number).parts

/** The outline that the typed numbers of the headings make, if they make one. */
export function typedOutline(pages: readonly Page[]): Outline | undefined {
  const numbered = countedIn(pages).filter(
    (section): section is Numbered => section.typed !== undefined && !section.typed.obstacle
  )
  const tops = new Set(numbered.map((section) => section.node.depth - partsOf(section).length + 1))
  const outlines = [...tops]
    .filter((top) => top >= 1)
    .sort()
    .map((top) => follow(pages, numbered, top, ''))

  // A page of a longer work has 2.1 and 2.2, and no 2.
  const [first] = numbered
  const [chapter, section] = first ? partsOf(first) : []
  if (first && section && pages.length === 1)
    outlines.push(follow(pages, numbered, first.node.depth, `${chapter}.`))

  return best(
    outlines.filter((outline) => isOutline(pages, numbered, outline)),
    ({left}) => -left.size
  )
}

/** Counts the headings from a depth, and keeps those whose typed number is the next. */
function follow(
  pages: readonly Page[],
  numbered: readonly Numbered[],
  topLevel: number,
  lead: string
): Outline {
  const outline: Outline = {...emptyOutline(topLevel), lead}
  const own = ({typed}: Numbered): string[] =>
    typed.number.startsWith(lead) ? typed.number.slice(lead.length).split('.') : []
  const fitting = numbered.filter(
    (section) => section.node.depth >= topLevel + own(section).length - 1 && own(section).length > 0
  )
  const levels = Math.max(0, ...fitting.map((section) => own(section).length))
  const counters = Array.from({length: levels}, (_level, index) => {
    const [first] = fitting.flatMap((section) => own(section)[index] ?? [])
    return counterOf(first)
  })

  const earlier = new Set<string>()
  const others: Array<{section: Section; level: number}> = []
  let stack: Array<{depth: number; value: number}> = []
  let isLettered = false
  let shown = 0
  let followsLeft = false
  const seat = (): Seat => ({values: stack.map(({value}) => value), isLettered})

  for (const page of pages) {
    if (topLevel === 1 && opensChapter(page, pages)) {
      stack = [{depth: 1, value: (stack[0]?.value ?? 0) + 1}]
      outline.openings.set(page, seat())
    }
    for (const section of countedIn([page])) {
      const {depth} = section.node
      const typed = section.typed?.obstacle ? undefined : section.typed
      const parents = stack.filter((above) => above.depth < depth)
      const level = parents.length
      const parts = typed ? own({...section, typed}) : []

      if (
        typed &&
        depth >= topLevel &&
        parts.length === level + 1 &&
        (level > 0 || depth === topLevel)
      ) {
        const opensAppendix: boolean =
          level === 0 && !isLettered && typed.number === 'A' && counters[0] !== 'A'
        const given =
          stack.length === 0 && !page.isLive && /^\d+$/.test(parts.join('.')) && Number(parts[0])
        let value = opensAppendix ? 1 : (stack[level]?.value ?? 0) + 1
        if (given !== false) value = given
        const next = [...parents, {depth, value}]
        const expected = next
          .map((entry, at) =>
            write(
              at === 0 && (isLettered || opensAppendix) ? 'A' : (counters[at] ?? '1'),
              entry.value
            )
          )
          .join('.')
        if (expected === parts.join('.')) {
          if (given !== false && given !== 1) outline.start = given
          if (opensAppendix) outline.appendix = typed
          isLettered ||= opensAppendix
          stack = next
          shown = Math.max(shown, level + 1)
          outline.seats.set(section, seat())
        } else
          outline.left.set(
            typed,
            outOfSequence(lead + expected, earlier.has(typed.number), followsLeft)
          )
        earlier.add(typed.number)
      } else if (typed) {
        const isStep = !typed.number.includes('.') && depth !== topLevel
        outline.left.set(
          typed,
          isStep ? noOutline : 'its number does not fit the level of the heading'
        )
      }
      if (typed) followsLeft = !outline.seats.has(section)
      if (!outline.seats.has(section) && depth >= topLevel) others.push({section, level})
    }
  }

  // Headings that are too deep for the format show no number as they are.
  outline.unnumbered = others.filter(({level}) => level < shown).map(({section}) => section)
  const hasDot = commonest(
    numbered.filter((one) => outline.seats.has(one)).map(({typed}) => typed.hasDot)
  )
  outline.format = fixed(lead) + counters.slice(0, shown).join('.') + (hasDot ? '.' : '')
  return outline
}

/** So little of it counts right that marking the rest `{-}` would only hinder correcting it. */
export function isBroken({seats, left}: Outline): boolean {
  return [...left.values()].filter((reason) => reason !== noOutline).length >= seats.size
}

/** Tells an outline from steps such as `1. Install`, and from titles such as `10 tips`. */
function isOutline(
  pages: readonly Page[],
  numbered: readonly Numbered[],
  outline: Outline
): boolean {
  const {seats, topLevel, start} = outline
  const kept = numbered.filter((section) => seats.has(section))
  if (kept.length === 0) return false
  const isNested = numbered.some((section) => partsOf(section).length > 1)
  if (kept.some(({typed}) => typed.term) || (isNested && kept.length > 1)) return true

  const sections = countedIn(pages)
  const siblings = sections.filter(({node}) => node.depth === topLevel)
  const hasParents = pages.some(
    (page) => page.sections.filter(({node}) => node.depth < topLevel).length > 1
  )
  const restarts = numbered.some(
    ({typed, node}) => node.depth === topLevel && typed.number === '1' && outline.left.has(typed)
  )
  const numbers = new Set(kept.map(({typed}) => typed.number))
  const isMentioned = pages.some(({mentions}) =>
    mentions.some(
      ({name, obstacle, numbers: [first]}) =>
        name?.key === 'headings' && !obstacle && numbers.has(first?.number ?? '')
    )
  )
  if (isMentioned) return !(hasParents && restarts)
  const typedSiblings = siblings.filter(({typed}) => typed)
  const isAlone = siblings.length === 1 && (start ?? 1) === 1
  const isRun = kept.length > 1 || (typedSiblings.length > 1 && start === undefined)
  return !hasParents && (isAlone || (isRun && typedSiblings.length * 2 >= siblings.length))
}
