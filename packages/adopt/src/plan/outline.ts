import type {Page, Section, Typed} from '../types.js'

/** Where a heading stands in the outline. */
export interface Seat {
  values: number[]
  isLettered: boolean
}

/** One way to count the headings. */
export interface Outline {
  topLevel: number
  /** Missing if headings show no numbers. */
  format?: string | undefined
  /** The fixed text that the format starts with. */
  lead?: string
  start?: number | undefined
  seats: Map<Section, Seat>
  /** For a page whose title is in its front matter. */
  openings: Map<Page, Seat>
  left: Map<Typed, string>
  unnumbered: Section[]
  appendix?: Typed | undefined
}

export const countedIn = (pages: readonly Page[]): Section[] =>
  pages.flatMap(({sections}) => sections.filter(({isCounted}) => isCounted))

export function emptyOutline(topLevel: number): Outline {
  return {topLevel, seats: new Map(), openings: new Map(), left: new Map(), unnumbered: []}
}

/** In a book, a title in front matter counts as a `#` heading. */
export function opensChapter(page: Page, pages: readonly Page[]): boolean {
  return pages.length > 1 && page.hasTitle && !page.sections.some(({node}) => node.depth === 1)
}

/** The seat of the last counted heading before an offset. */
export function seatAt(
  {seats, openings}: Outline,
  pages: readonly Page[],
  page: Page,
  at: number
): Seat | undefined {
  for (const one of pages.slice(0, pages.indexOf(page) + 1).reverse()) {
    const last = one.sections.findLast(
      (section) => seats.has(section) && (one !== page || section.start < at)
    )
    const seat = (last && seats.get(last)) ?? openings.get(one)
    if (seat) return seat
  }
  return undefined
}
