import {split} from '../numbers.js'
import type {Page} from '../types.js'
import {countedIn, emptyOutline, type Outline, opensChapter, seatAt} from './outline.js'

/** Ways to count untyped chapters, so that the first `Figure 4-1` falls in the fourth. */
export function silentOutlines(pages: readonly Page[], isLive: boolean): Outline[] {
  const plain = [1, 2].map((topLevel) => silentOutline(pages, topLevel, 0))
  const [first] = pages.flatMap((page) =>
    [...page.captions, ...page.tags].flatMap(({number, start}) => {
      const [chapter = '', own] = split(number).parts
      return own && /^\d+$/.test(chapter) ? {page, start, chapter: Number(chapter)} : []
    })
  )
  if (!first || isLive) return plain
  const shifted = plain.flatMap((outline) => {
    const [value] = seatAt(outline, pages, first.page, first.start)?.values ?? []
    return value ? silentOutline(pages, outline.topLevel, value - first.chapter) : []
  })
  return [...plain, ...shifted]
}

/** Chapters that show no number, but give one to `Figure 4-1`. The first `skipped` do not count. */
function silentOutline(pages: readonly Page[], topLevel: number, skipped: number): Outline {
  const outline = emptyOutline(topLevel)
  if (skipped < 0) outline.start = 1 - skipped
  let values = [-skipped]
  for (const page of pages) {
    if (topLevel === 1 && opensChapter(page, pages)) {
      values = [(values[0] ?? 0) + 1]
      outline.openings.set(page, {values, isLettered: false})
    }
    for (const section of countedIn([page])) {
      const level = Math.min(section.node.depth - topLevel, values.length)
      if (level < 0) continue
      values = [...values.slice(0, level), (values[level] ?? 0) + 1]
      if ((values[0] ?? 0) > 0) outline.seats.set(section, {values, isLettered: false})
      else outline.unnumbered.push(section)
    }
  }
  return outline
}
