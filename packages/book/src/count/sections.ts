// With `sections: 'files'`, the list of files gives the sections, and no other heading takes one.
import type {TargetRecord} from '@remark-numbering/core/internal'
import {type Entry, flatten} from './entry.js'

const sectionDepth = 2
const depthOf = ({item}: TargetRecord): number => item.depth ?? 0
const isSection = ({isContinued, headings}: Entry): boolean => isContinued && headings.length > 0

export function withFilesAsSections(entries: Entry[]): Entry[] {
  const all = flatten(entries)
  const withSections = new Set(all.filter(({pages}) => pages.length > 0))
  let opener: Entry | undefined
  for (const entry of all) {
    if (entry.content && !entry.isContinued) opener = entry
    else if (opener && isSection(entry)) withSections.add(opener)
  }
  const adapt = (entry: Entry): Entry => ({
    ...entry,
    ...(isSection(entry) && asOneSection(entry)),
    ...(withSections.has(entry) && withTitleOnly(entry)),
    pages: entry.pages.map(adapt)
  })
  return entries.map(adapt)
}

function withTitleOnly({headings, lowered}: Entry): Pick<Entry, 'uncounted'> {
  const title = headings.findLastIndex(
    (heading) => depthOf(heading) < sectionDepth && !(heading.step && lowered.has(heading.step))
  )
  return {uncounted: new Set(headings.slice(title + 1).map(({step}) => step))}
}

/** The section ends at the next heading that is not under the first. */
function asOneSection({content, headings, shift}: Entry): Pick<Entry, 'shift' | 'uncounted'> {
  const [depth = sectionDepth, ...later] = headings.map(depthOf)
  const end = later.findIndex((other) => other <= depth)
  const after = headings.slice(end + 1).map(({step}) => step)
  // Shifted, one of these could pass for an unnumbered chapter.
  const shallow = content?.steps.filter((step) => step.type === 'unnumbered' && step.depth < depth)
  return {
    shift: shift + sectionDepth - depth,
    uncounted: new Set(end < 0 ? [] : [...after, ...(shallow ?? [])])
  }
}
