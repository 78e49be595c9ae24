// With `sections: 'files'`, the list of files gives the sections, and no other heading takes one.
import type {Step, TargetRecord} from '@remark-numbering/core/internal'
import {type Chapter, headingsOf} from './chapter.js'

/** What this needs of a page's place in the outline. */
export interface Placement {
  chapter: Chapter | undefined
  /** It has no title, and is more of the page before it. */
  isContinued: boolean
  /** How many levels deeper its headings count than they are typed. */
  shift: number
  /** Its headings that take no part in the outline. */
  uncounted: Set<Step | undefined>
  pages: readonly Placement[]
}

const sectionDepth = 2
const depthOf = ({item}: TargetRecord): number => item.depth ?? 0

/** Takes pages in reading order. */
export function makeFilesSections(pages: readonly Placement[]): void {
  const withSections = new Set(pages.filter((page) => page.pages.length > 0))
  let opener: Placement | undefined
  for (const page of pages) {
    if (!page.chapter) continue
    if (!page.isContinued) {
      opener = page
      continue
    }
    const headings = headingsOf(page.chapter)
    if (headings.length === 0) continue
    makeOneSection(page, headings)
    if (opener) withSections.add(opener)
  }
  for (const page of withSections) leaveSectionsToFiles(page)
}

function leaveSectionsToFiles({chapter, uncounted}: Placement): void {
  const headings = chapter ? headingsOf(chapter) : []
  const title = headings.findLastIndex((heading) => depthOf(heading) < sectionDepth)
  for (const {step} of headings.slice(title + 1)) uncounted.add(step)
}

/** The section ends at the next heading that is not under the first. */
function makeOneSection(page: Placement, headings: readonly TargetRecord[]): void {
  const [depth = sectionDepth, ...later] = headings.map(depthOf)
  page.shift += sectionDepth - depth
  const end = later.findIndex((other) => other <= depth)
  if (end < 0) return
  for (const {step} of headings.slice(end + 1)) page.uncounted.add(step)
  // Shifted, one of these could pass for an unnumbered chapter.
  for (const step of page.chapter?.steps ?? [])
    if (step.type === 'unnumbered' && step.depth < depth) page.uncounted.add(step)
}
