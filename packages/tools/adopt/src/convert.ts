import {applyEdits, type Edit, overlapping, type Span} from './edits.js'
import {emptyComment} from './find/marks.js'
import {chooseIds} from './ids.js'
import {planFor} from './plan/index.js'
import {mayBeLive} from './plan/typed-outline.js'
import {type Difference, type Draft, differencesIn} from './proof/compare.js'
import {type Trial, tryOut} from './proof/trial.js'
import {type Mention, type Page, type Plan, type Section, type Typed, typedIn} from './types.js'
import {editsOf} from './write/elements.js'
import {createResolver} from './write/references.js'

export interface Leftover extends Span {
  reason: string
}

/** What became of one page. */
export interface Outcome extends Draft {
  /** The key of each element that is live now, and `mentions` for each reference. */
  converted: string[]
  left: Leftover[]
}

/** What became of a page or a book. */
export interface Conversion extends Pick<Plan, 'settings' | 'unknown' | 'chapters' | 'notes'> {
  outcomes: Outcome[]
}

export const changes = ({outcomes}: Conversion): boolean =>
  outcomes.some(({edits}) => edits.length > 0)

/** What trials have shown so far, apart from the obstacles that they give elements. */
interface Lessons {
  /** How many of a mention's spellings read differently from what was typed. */
  failures: Map<Mention, number>
  unnumbered: Set<Section>
}

/**
 * Converts a page or a book. Each plan is rendered by the real plugin, and whatever a reader would
 * see differently is spelled another way or left. Every round rules something out, so they end.
 */
export function convert(pages: readonly Page[]): Conversion {
  const lessons: Lessons = {failures: new Map(), unnumbered: new Set()}
  for (;;) {
    const plan = planFor(pages)
    for (const section of lessons.unnumbered) plan.unnumbered.add(section)
    const ids = chooseIds(pages, plan)
    const resolve = createResolver(pages, plan, ids)
    const outcomes = pages.map((page) => draft(page, plan, ids, resolve, lessons))
    if (ids.size === 0) return withNothingTyped(plan, outcomes)

    const trials = tryOut(
      outcomes.map(({page, edits}) => ({path: page.path, text: applyEdits(page.text, edits)})),
      plan
    )
    const differences = outcomes.map((one, at) => differencesIn(one, trials[at] as Trial, plan))
    if (leaveUncounted(pages, trials, ids) || learn(pages, differences, plan, lessons)) continue

    for (const [at, {left}] of outcomes.entries())
      for (const {start, end, reason} of differences[at] ?? [])
        left.push({
          start,
          end: Math.min(end, start + 40),
          reason: `the plugin reads this as its own syntax, so ${reason}`
        })
    const notes = outcomes.flatMap(({page, edits}) => {
      const {length} = edits.filter(({text}) => text === emptyComment(page.path))
      const what = `\`${emptyComment(page.path)}\` keeps a tooltip, or a line beside a table, from being a caption`
      return length > 0
        ? `${page.path}: ${what}; remove it where you want one (${length} in all)`
        : []
    })
    return {...plan, outcomes, notes: [...plan.notes, ...notes]}
  }
}

/** An element may read the same and yet not be live. */
function leaveUncounted(
  pages: readonly Page[],
  trials: readonly Trial[],
  ids: ReadonlyMap<Typed, string>
): boolean {
  const uncounted = pages.flatMap((page, at) =>
    typedIn(page).filter(
      (typed) => ids.has(typed) && trials[at]?.keys.get(ids.get(typed) ?? '') !== typed.key
    )
  )
  for (const typed of uncounted)
    typed.obstacle = `the plugin would not count it among the ${typed.key}`
  return uncounted.length > 0
}

/** Rules out what is to blame, if anything is. One fault shifts the numbers after it, so causes come first. */
function learn(
  pages: readonly Page[],
  byPage: readonly Difference[][],
  plan: Plan,
  {failures, unnumbered}: Lessons
): boolean {
  const intruders = pages.flatMap(({sections}, at) =>
    (byPage[at] ?? [])
      .filter(({elements}) => elements.length === 0)
      .flatMap((difference) => overlapping(sections, difference))
      .filter((section) => !section.isMarked && !plan.unnumbered.has(section))
  )
  for (const section of intruders) unnumbered.add(section)
  if (intruders.length > 0) return true

  const differences = byPage.flat()
  const ofElements = differences.filter(({elements}) => elements.length > 0)
  const causes = ofElements.filter(({isInNumbers}) => !isInNumbers)
  for (const {elements, reason} of causes.length > 0 ? causes : ofElements)
    for (const typed of elements) typed.obstacle = reason
  if (ofElements.length > 0) return true

  const mentions = differences.flatMap(({mentions}) => mentions)
  for (const mention of mentions) failures.set(mention, (failures.get(mention) ?? 0) + 1)
  return mentions.length > 0
}

/**
 * With nothing to convert, a page without numbers may be a new chapter of a live book, and so stays.
 * Only one before the first chapter is marked, as it would shift every number.
 */
function withNothingTyped(plan: Plan, outcomes: readonly Outcome[]): Conversion {
  const first = outcomes.findIndex(({page}) => page.sections.some(({former}) => former))
  const isPreface = ({page}: Outcome, index: number): boolean =>
    index < first && !mayBeLive(page) && typedIn(page).length === 0
  const notes = outcomes.flatMap((one, index) => {
    if (first < 0 || one.edits.length === 0 || typedIn(one.page).length > 0) return []
    return isPreface(one, index)
      ? `${one.page.path}: it is marked as unnumbered, as it stands before the first chapter`
      : `${one.page.path}: it has no typed numbers, and will get live ones; mark what should have none with \`{-}\``
  })
  return {
    ...plan,
    outcomes: outcomes.map((one, index) => (isPreface(one, index) ? one : {...one, edits: []})),
    notes
  }
}

function draft(
  page: Page,
  plan: Plan,
  ids: ReadonlyMap<Typed, string>,
  resolve: ReturnType<typeof createResolver>,
  {failures}: Lessons
): Outcome {
  const typed = typedIn(page)
  const left = typed.flatMap((one) => {
    const reason = plan.left.get(one)
    return reason ? {start: one.start, end: one.end, reason} : []
  })
  const references = new Map<Mention, Edit[]>()
  for (const mention of page.mentions) {
    const resolved = resolve(page, mention)
    if (!resolved) continue
    const edits = 'spellings' in resolved && resolved.spellings[failures.get(mention) ?? 0]
    const reason =
      'reason' in resolved ? resolved.reason : 'a reference here would read differently'
    if (edits) references.set(mention, edits)
    else left.push({start: mention.start, end: mention.end, reason})
  }

  const mentions = [...references.keys()]
  const converted = [
    ...typed.filter((one) => ids.has(one)).map(({key}) => key),
    ...mentions.map(() => 'mentions')
  ]
  const edits = editsOf(page, plan, ids, [...references.values()].flat())
  return {page, edits, mentions, converted, left}
}
