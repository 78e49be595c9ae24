// Joins the steps of a book's pages into one list, which the core counts as it would one page.
import {
  applyTallies,
  count,
  type ElementStep,
  type Step,
  type Tally,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {type Content, headingKey, isPerPage, partKey} from '../read/content.js'
import {type Entry, flatten} from './entry.js'
import type {Contents, Layout} from './layout.js'
import {separateChapters} from './one-number.js'
import {type PartialOf, withPartials} from './partials.js'

export function isHeading(step: Step): step is ElementStep {
  return step.type === 'element' && step.counting === 'outline'
}

/** Whether an element continues or restates another, which may be on any page. */
export function hasFollowers({records}: Pick<Content, 'records'>): boolean {
  return records.some(({item}) => item.follows)
}

function stepsOf({content, standIn, isNumbered, uncounted}: Entry, partialOf: PartialOf): Step[] {
  const head = standIn?.step ? [standIn.step] : []
  if (!content) return head
  const {style} = content
  const restarts = [...style.kinds.keys()]
    .filter((key) => isPerPage(style, key))
    .map((key): Step => ({type: 'restart', key}))
  const counts = (step: Step, owner: Content): boolean =>
    !owner.bookStart.includes(step) &&
    (isNumbered || !isHeading(step)) &&
    !uncounted.has(step) &&
    // A host gives a partial its own footnotes.
    (owner === content || !isPerPage(style, step.key))
  const counted = (owner: Content): Array<Step | undefined> =>
    owner.steps.map((step) => (counts(step, owner) ? step : undefined))
  const steps = [...restarts, ...withPartials(content, 'steps', counted, partialOf)]
  // After a leading `::appendix`, which then applies to the page itself.
  const first = steps.findIndex(({type}) => type === 'element')
  return steps.toSpliced(first < 0 ? steps.length : first, 0, ...head)
}

export interface BookCount {
  tallies: ReadonlyMap<ElementStep, Tally>
  /** The steps that name the book's ids. A page outside needs them to follow an element. */
  idSteps: readonly Step[]
}

/** Counts a book's pages as if they were joined, and each page outside it alone. */
export function countBook(
  {chapters, appendices, others}: Layout,
  {partialOf, blank}: Contents
): BookCount {
  /** The steps as they are typed, by their copies that count deeper. */
  const typed = new Map<ElementStep, ElementStep>()
  const join = (entries: readonly Entry[]): Step[] =>
    flatten(entries).flatMap((entry) =>
      stepsOf(entry, partialOf).map((step) => {
        if (step.type === 'unnumbered') return {...step, depth: step.depth + shiftOf(step, entry)}
        if (step.type !== 'element') return step
        const copy = inBook(step, entry)
        typed.set(copy, step)
        return copy
      })
    )
  const key = headingKey(blank.style)
  const main = join(chapters)
  const isLettered = main.some(({type}) => type === 'appendix')
  const appendix: Step[] = key && !isLettered ? [{type: 'appendix', key}] : []
  const inside = [...main, ...appendix, ...join(appendices)]
  const idSteps = inside.filter(({type}) => type === 'ids')
  const alone = (entry: Entry): Step[] => [
    ...(entry.content && hasFollowers(entry.content) ? idSteps : []),
    ...join([entry])
  ]
  const separately = (key: string): Step[][] => {
    const start = blank.style.settings.start.get(key) ?? 1
    return [
      ...separateChapters(chapters, key, start).map(([marks, entry]) => [
        ...marks,
        ...alone(entry)
      ]),
      ...separateChapters(appendices, key, 1).map(([marks, entry]): Step[] => [
        {type: 'appendix', key},
        ...marks,
        ...alone(entry)
      ]),
      inside.filter((step) => step.key === partKey)
    ]
  }
  const runs = key && chapters[0]?.countsAlone ? separately(key) : [inside]
  const tallies = new Map<ElementStep, Tally>()
  for (const steps of [...runs, ...others.map(alone)]) {
    for (const [step, tally] of count([...blank.bookStart, ...steps]))
      tallies.set(typed.get(step) ?? step, tally)
  }
  return {tallies, idSteps}
}

function shiftOf(step: Step, {shift, lowered}: Entry): number {
  return shift + Number(lowered.has(step))
}

function inBook(step: ElementStep, entry: Entry): ElementStep {
  // Parts run through the whole book, whatever chapter came before.
  if (entry.node.type === 'part' && step === entry.standIn?.step) return {...step, counting: 'flat'}
  if (step.counting !== 'outline') return step
  // A partial's headings count from the top level of the page that shows it.
  const {topLevel} = entry.content?.steps.find(isHeading) ?? step
  const depth = step === entry.title ? (topLevel ?? 1) : step.depth
  return {...step, depth: depth + shiftOf(step, entry), topLevel}
}

/** Gives the targets of a page, or of a partial on it, their numbers. */
export function applyCount(
  records: readonly TargetRecord[],
  content: Content,
  entry: Entry,
  {tallies}: BookCount
): void {
  const {steps, style} = content
  const {shift, standIn} = entry
  // A partial counts its own footnotes.
  const own = count(content === entry.content ? [] : steps.filter(({key}) => isPerPage(style, key)))
  applyTallies(records, {get: (step) => own.get(step) ?? tallies.get(step)})
  const counted = records.find(({step, tally}) => step && isHeading(step) && tally)
  const topLevel = steps.find(isHeading)?.topLevel ?? style.settings.topLevel
  // Unnumbered headings get their levels from this.
  const depth =
    topLevel === undefined && counted && !standIn ? counted.topLevel : (topLevel ?? 1) - shift
  for (const record of records) record.topLevel = depth
}
