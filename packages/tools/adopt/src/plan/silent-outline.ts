import {sorted} from '../edits.js'
import {split} from '../numbers.js'
import type {Page, Section} from '../types.js'
import {countedIn, emptyOutline, type Outline, opensChapter, seatFinder} from './outline.js'

/** A heading, or a page whose title stands for one. */
type Chapter = Section | Page

/** Ways to count untyped chapters, so that the first `Figure 4-1` falls in the fourth. */
export function silentOutlines(pages: readonly Page[]): Outline[] {
  const plain = [1, 2].map((topLevel) => silentOutline(pages, topLevel, new Set(), 1))
  const fitted = plain.map(({outline, chapters}) => {
    const {skipped, start} = fit(pages, outline, chapters)
    return silentOutline(pages, outline.topLevel, skipped, start)
  })
  return [...plain, ...fitted].map(({outline}) => outline)
}

interface Listed {
  chapter: Chapter
  isLive: boolean
}

/** Leaves out chapters without captions, such as a preface, where they would make the count too high. */
function fit(
  pages: readonly Page[],
  outline: Outline,
  chapters: readonly Listed[]
): {skipped: Set<Chapter>; start: number} {
  const seatAt = seatFinder(outline, pages)
  /** What the title or the first caption of each chapter calls it, by its place among all. */
  const typed = new Map<number, number>()
  for (const page of pages) {
    const title = outline.openings.has(page) ? page.labels.filter(({isTitle}) => isTitle) : []
    for (const one of sorted([...title, ...page.captions, ...page.tags])) {
      const {number, start} = one
      const [chapter = '', own = 'isTitle' in one] = split(number).parts
      const [place] = seatAt(page, start)?.values ?? []
      if (place && own && /^\d+$/.test(chapter) && !typed.has(place))
        typed.set(place, Number(chapter))
    }
  }

  const skipped = new Set<Chapter>()
  let start = 1
  let last = 0
  for (const [place, number] of typed) {
    const between = chapters.slice(last, place - 1)
    const free = between.filter(({isLive}) => !isLive)
    const excess = start + place - 1 - skipped.size - number
    const mayStart = last === 0 && !chapters.slice(0, place).some(({isLive}) => isLive)
    if (mayStart && (excess < 0 || number === 0)) start -= excess
    else if (excess > 0 && excess <= free.length)
      for (const {chapter} of free.slice(0, excess)) skipped.add(chapter)
    last = place
  }
  return {skipped, start: Math.max(0, start)}
}

/** Chapters that show no number, but give one to `Figure 4-1`. */
function silentOutline(
  pages: readonly Page[],
  topLevel: number,
  skipped: ReadonlySet<Chapter>,
  start: number
): {outline: Outline; chapters: Listed[]} {
  const outline = emptyOutline(topLevel)
  const chapters: Listed[] = []
  if (start !== 1) outline.start = start
  let value = start - 1
  let values: number[] = []
  const open = (chapter: Chapter, {bystanders}: Page): void => {
    chapters.push({chapter, isLive: bystanders.some(({mayBePlain}) => !mayBePlain)})
    values = skipped.has(chapter) ? [] : [++value]
  }

  for (const page of pages) {
    if (topLevel === 1 && opensChapter(page, pages)) {
      open(page, page)
      if (skipped.has(page)) outline.unnumberedPages.push(page)
      else outline.openings.set(page, {values, isLettered: false})
    }
    for (const section of countedIn([page])) {
      const level = Math.min(section.node.depth - topLevel, Math.max(1, values.length))
      if (level === 0 && !section.isMarked) open(section, page)
      else if (level > 0 && values.length > 0)
        values = [...values.slice(0, level), (values[level] ?? 0) + 1]
      else continue
      if (skipped.has(section)) outline.unnumbered.push(section)
      else outline.seats.set(section, {values, isLettered: false})
    }
  }
  return {outline, chapters}
}
