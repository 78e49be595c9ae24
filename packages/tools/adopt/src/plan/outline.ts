import {countBefore} from '../edits.js'
import type {Page, Section, Typed} from '../types.js'

/** Where a heading stands in the outline. */
export interface Seat {
  values: number[]
  isLettered: boolean
}

/** One way to count the headings. */
export interface Outline {
  topLevel: number
  /** Missing if no typed number shows it. */
  format?: string | string[] | undefined
  /** The fixed text that the format starts with. */
  lead?: string
  start?: number | undefined
  seats: Map<Section, Seat>
  /** The seated headings that are live already, with their numbers. */
  live: Map<Section, string>
  /** For a page that opens a chapter or section without a heading. */
  openings: Map<Page, Seat>
  /** How many levels deeper a page's headings count than they are typed. */
  shifts: Map<Page, number>
  /** The first sections of chapters that have no file of their own. */
  withoutChapter: Set<Page>
  left: Map<Typed, string>
  unnumbered: Section[]
  unnumberedPages: Page[]
  appendix?: Section | undefined
}

export const countedIn = (pages: readonly Page[]): Section[] =>
  pages.flatMap(({sections}) => sections.filter(({isCounted}) => isCounted))

export function emptyOutline(topLevel: number): Outline {
  return {
    topLevel,
    seats: new Map(),
    live: new Map(),
    openings: new Map(),
    shifts: new Map(),
    withoutChapter: new Set(),
    left: new Map(),
    unnumbered: [],
    unnumberedPages: []
  }
}

/** In a book, a title in front matter counts as a `#` heading. */
export function opensChapter({frontMatter, sections}: Page, pages: readonly Page[]): boolean {
  return (
    pages.length > 1 &&
    /^title\s*:/m.test(frontMatter) &&
    !/^unnumbered\s*:\s*true\b/m.test(frontMatter) &&
    !sections.some(({node}) => node.depth === 1)
  )
}

/** Gives the function that finds the seat of the last counted heading before an offset. */
export function seatFinder(
  {seats, openings}: Outline,
  pages: readonly Page[]
): (page: Page, at: number) => Seat | undefined {
  const byPage = new Map<Page, Array<{start: number; seat: Seat | undefined}>>()
  let last: Seat | undefined
  for (const page of pages) {
    const list = [
      {start: -1, seat: openings.get(page) ?? last},
      ...page.sections
        .filter((section) => seats.has(section))
        .map((section) => ({start: section.start, seat: seats.get(section)}))
    ]
    byPage.set(page, list)
    last = list.at(-1)?.seat
  }
  return (page, at) => {
    const list = byPage.get(page) ?? []
    return list[countBefore(list, at) - 1]?.seat
  }
}
