import {
  applyTallies,
  count,
  type ElementStep,
  type Step,
  type Tally,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {type Chapter, isPerPage, outlineKey, partKey} from './chapter.js'
import {flatten, type Layout, type Leaf} from './layout.js'

/** The partial that is counted where a file is included, if there is one. */
export type PartialOf = (file: string) => Chapter | undefined

export function isOutline(step: Step): step is ElementStep {
  return step.type === 'element' && step.counting === 'outline'
}

/** Some list of a chapter's, with those of its partials in their places. */
function withPartials<List extends 'steps' | 'records'>(
  chapter: Chapter,
  list: List,
  partialOf: PartialOf,
  keeps: (item: Chapter[List][number], owner: Chapter) => boolean = () => true
): Array<Chapter[List][number]> {
  const own: ReadonlyArray<Chapter[List][number]> = chapter[list]
  const between = (start?: number, end?: number): Array<Chapter[List][number]> =>
    own.slice(start, end).filter((item) => keeps(item, chapter))
  const {inclusions} = chapter
  return [
    ...between(0, inclusions[0]?.[list]),
    ...inclusions.flatMap((inclusion, index) => {
      const partial = partialOf(inclusion.file)
      return [
        ...(partial ? withPartials(partial, list, partialOf, keeps) : []),
        ...between(inclusion[list], inclusions[index + 1]?.[list])
      ]
    })
  ]
}

/** A page's targets in reading order, with those of its partials. */
export function recordsOf({chapter, opening}: Leaf, partialOf: PartialOf): TargetRecord[] {
  return [
    ...(opening ? [opening] : []),
    ...(chapter ? withPartials(chapter, 'records', partialOf) : [])
  ]
}

function stepsOf({chapter, opening, isNumbered, uncounted}: Leaf, partialOf: PartialOf): Step[] {
  const head = opening?.step ? [opening.step] : []
  if (!chapter) return head
  const {style} = chapter
  const restarts = [...style.kinds.keys()]
    .filter((key) => isPerPage(style, key))
    .map((key): Step => ({type: 'restart', key}))
  const keeps = (step: Step, owner: Chapter): boolean =>
    !owner.bookStart.includes(step) &&
    (isNumbered || !isOutline(step)) &&
    !uncounted.has(step) &&
    // A host gives a partial its own footnotes.
    (owner === chapter || !isPerPage(style, step.key))
  const steps = [...restarts, ...withPartials(chapter, 'steps', partialOf, keeps)]
  // After a leading `::appendix`, which then applies to the page itself.
  const first = steps.findIndex(({type}) => type === 'element')
  return steps.toSpliced(first < 0 ? steps.length : first, 0, ...head)
}

export interface BookCount {
  tallies: Map<ElementStep, Tally>
  /** The steps that name the book's ids. A page outside needs them to follow an element. */
  idSteps: readonly Step[]
}

/** Counts a book's pages as if they were joined, and each page outside it alone. */
export function countBook(
  {chapters, appendices, others}: Layout,
  partialOf: PartialOf,
  blank: Chapter
): BookCount {
  /** The steps as they are typed, by their copies that count deeper. */
  const typed = new Map<ElementStep, ElementStep>()
  const join = (leaves: readonly Leaf[]): Step[] =>
    flatten(leaves).flatMap((leaf) =>
      stepsOf(leaf, partialOf).map((step) => {
        if (step.type === 'unnumbered') return {...step, depth: step.depth + leaf.shift}
        if (step.type !== 'element') return step
        const copy = inBook(step, leaf)
        typed.set(copy, step)
        return copy
      })
    )

  const key = outlineKey(blank.style)
  const main = join(chapters)
  const isLettered = main.some(({type}) => type === 'appendix')
  const appendix: Step[] = key && !isLettered ? [{type: 'appendix', key}] : []
  const inside = [...main, ...appendix, ...join(appendices)]
  const idSteps = inside.filter(({type}) => type === 'ids')
  const alone = (leaf: Leaf): Step[] => [
    ...(leaf.chapter && hasFollowers(leaf.chapter) ? idSteps : []),
    ...join([leaf])
  ]
  const runs = [inside, ...others.map(alone)]

  const tallies = new Map<ElementStep, Tally>()
  for (const steps of runs) {
    for (const [step, tally] of count([...blank.bookStart, ...steps]))
      tallies.set(typed.get(step) ?? step, tally)
  }
  return {tallies, idSteps}
}

function inBook(step: ElementStep, {shift, chapter}: Leaf): ElementStep {
  // Parts run through the whole book, whatever chapter came before.
  if (step.key === partKey && !chapter) return {...step, counting: 'flat'}
  if (step.counting !== 'outline') return step
  // A partial's headings count from the top level of the page that shows it.
  const {topLevel} = chapter?.steps.find(isOutline) ?? step
  return {...step, depth: step.depth + shift, topLevel}
}

/** Gives a file's targets their numbers. */
export function applyCount(
  {records, steps, style}: Chapter,
  tallies: ReadonlyMap<ElementStep, Tally>,
  {shift, opening}: Leaf
): void {
  applyTallies(records, tallies)
  const counted = records.find(({step, tally}) => step && isOutline(step) && tally)
  const topLevel = steps.find(isOutline)?.topLevel ?? style.settings.topLevel
  // Unnumbered headings get their levels from this.
  const depth =
    topLevel === undefined && counted && !opening ? counted.topLevel : (topLevel ?? 1) - shift
  for (const record of records) record.topLevel = depth
}

/** Counts a file that is in no book, leaving out the steps that would mislead. */
export function countApart(
  chapter: Chapter,
  keeps: (step: Step) => boolean,
  booksIds: readonly Step[]
): void {
  applyTallies(chapter.records, count([...booksIds, ...chapter.steps.filter(keeps)]))
}

export function hasFollowers({records}: Pick<Chapter, 'records'>): boolean {
  return records.some(({item}) => item.follows)
}

/** A list or a footnote has its number wherever it stands, and others would restart. */
export function fitsPartial(step: Step): boolean {
  return step.type !== 'element' || step.counting === 'flat' || step.counting === 'nested'
}
