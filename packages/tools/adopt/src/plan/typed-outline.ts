import {best, split} from '../numbers.js'
import type {Page, Section} from '../types.js'
import {followOutline, type Guess, noOutline} from './follow-outline.js'
import {countedIn, type Outline} from './outline.js'

type Numbered = Section & {typed: NonNullable<Section['typed']>}

const partsOf = ({typed}: Numbered): string[] => split(typed.number).parts

/** The outline that the typed and live numbers of the headings make, if they make one. */
export function typedOutline(pages: readonly Page[]): Outline | undefined {
  const sections = countedIn(pages)
  const numbered = sections.filter(
    (section): section is Numbered => section.typed !== undefined && !section.typed.obstacle
  )
  const adopted = sections.filter(({former}) => former)
  const shallowest = adopted.reduce((least, {node}) => Math.min(least, node.depth), 7)
  const tops = new Set([
    ...numbered.map((section) => section.node.depth - partsOf(section).length + 1),
    shallowest
  ])
  // A book's files may be sections, or have their titles in front matter.
  if (pages.length > 1) tops.add(1)
  const shapes = [...tops]
    .filter((top) => top >= 1 && top <= Math.min(shallowest, 6))
    .sort()
    .map((topLevel) => ({topLevel, lead: ''}))

  // A page of a longer work has 2.1 and 2.2, and no 2.
  const [first] = numbered
  const [chapter, section] = first ? partsOf(first) : []
  const leadFits = adopted[0]
    ? new RegExp(`^${chapter}\\d`, 'i').test(adopted[0].former ?? '')
    : !first?.isMarked
  if (first && section && pages.length === 1 && leadFits)
    shapes.push({topLevel: Math.min(shallowest, first.node.depth), lead: `${chapter}.`})

  const outlines = liveGuesses(pages, numbered.length > 0)
    .flatMap((livePages) => shapes.map((shape) => followOutline(pages, {...shape, livePages})))
    .filter((outline) => isOutline(pages, numbered, outline))
  const lost = ({seats}: Outline): number => adopted.filter((one) => !seats.has(one)).length
  // Of equals, the one that needs no `start`, as live chapters explain it.
  return best(
    outlines,
    (outline) => -outline.left.size - lost(outline) - (outline.start === undefined ? 0 : 0.5)
  )
}

/** Whether the headings of a page may be live, though nothing on it proves that. */
export function mayBeLive(page: Page): boolean {
  const sections = countedIn([page])
  const [first] =
    sections.length > 1 && sections[0]?.ownId === undefined ? sections.slice(1) : sections
  return page.isLive || (first?.ownId !== undefined && !first.typed)
}

/** The sets of pages whose headings may be live, the likeliest first. */
function liveGuesses(pages: readonly Page[], hasTyped: boolean): Array<Guess['livePages']> {
  const hasLeft = pages.some(({sections}) =>
    sections.some(({typed, isMarked}) => typed && isMarked)
  )
  const sure = pages.filter(
    (page) =>
      page.sections.some(({former, isMarked}) => former || (isMarked && hasTyped)) ||
      (hasLeft && mayBeLive(page))
  )
  const doubtful = hasTyped ? pages.filter((page) => mayBeLive(page) && !sure.includes(page)) : []
  const likely = doubtful.filter((page) => page.isLive && countedIn([page])[0]?.ownId)
  const guesses = [likely, doubtful, []].filter(
    (some, index, all) => all.findIndex(({length}) => length === some.length) === index
  )
  return guesses.map((some) => new Set([...sure, ...some]))
}

/** So little of it counts right that marking the rest `{-}` would only hinder correcting it. */
export function isBroken({seats, left, live}: Outline): boolean {
  const wrong = [...left.values()].filter((reason) => reason !== noOutline)
  return live.size === 0 && wrong.length >= seats.size
}

/** `1.0` and `1.1` are releases, and 401 and 402 are codes. */
function isOtherSeries([page]: readonly Page[], {lead, start = 1}: Outline): boolean {
  const title = page?.sections.find(({typed}) => !typed)
  const name = `${page?.path.split(/[\\/]/).at(-1)} ${title?.node.depth === 1 ? title.anchor : ''}`
  const isAboutReleases = /change-?log|changes|release|migrat|upgrad|version|news/i.test(name)
  return start >= 100 || (Boolean(lead) && (start === 0 || isAboutReleases))
}

/** Tells an outline from steps such as `1. Install`, and from titles such as `10 tips`. */
function isOutline(
  pages: readonly Page[],
  numbered: readonly Numbered[],
  outline: Outline
): boolean {
  const {seats, live, topLevel, start} = outline
  const kept = numbered.filter((section) => seats.has(section))
  if ([...live.keys()].some(({former}) => former)) return true
  if (live.size > 0 && numbered.some(({isMarked}) => isMarked)) return true
  if (kept.length === 0 || isOtherSeries(pages, outline)) return false
  const isNested = numbered.some((section) => partsOf(section).length > 1)
  if (kept.some(({typed}) => typed.term) || (isNested && seats.size > 1)) return true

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
  const typedSiblings = siblings.filter((section) => section.typed ?? live.has(section))
  const isAlone = siblings.length === 1 && (start ?? 1) === 1
  const isRun = seats.size > 1 || (typedSiblings.length > 1 && start === undefined)
  return !hasParents && (isAlone || (isRun && typedSiblings.length * 2 >= siblings.length))
}
