import {applyEdits, type Edit, type Span} from './edits.js'
import {inDigits} from './numbers.js'
import {planFor} from './plan/index.js'
import {mayBeLive} from './plan/typed-outline.js'
import {marked, type Seen, tryOut} from './trial.js'
import {type Mention, type Page, type Plan, type Section, typedIn} from './types.js'
import {editsOf} from './write/elements.js'
import {chooseIds} from './write/ids.js'
import {createResolver} from './write/references.js'

export interface Leftover extends Span {
  reason: string
}

/** What became of one page. */
export interface Outcome {
  page: Page
  edits: Edit[]
  /** The key of each element that is live now, and `mentions` for each reference. */
  converted: string[]
  left: Leftover[]
}

/** What became of a page or a book. */
export interface Conversion extends Pick<Plan, 'settings' | 'unknown' | 'chapters' | 'notes'> {
  outcomes: Outcome[]
}

type Ids = ReturnType<typeof chooseIds>

/** What trials have shown so far. */
interface Lessons {
  /** How many of a mention's spellings read differently from what was typed. */
  failures: Map<Mention, number>
  unnumbered: Set<Section>
}

/**
 * Converts a page or a book. Each plan is numbered by the real plugin, and whatever a reader would
 * see differently is spelled another way or left. Every round rules something out, so they end.
 */
export function convert(pages: readonly Page[]): Conversion {
  const lessons: Lessons = {failures: new Map(), unnumbered: new Set()}
  for (;;) {
    const plan = planFor(pages)
    for (const section of lessons.unnumbered) plan.unnumbered.add(section)
    const ids = chooseIds(pages, plan)
    const resolve = createResolver(pages, plan, ids)
    const drafts = pages.map((page) => draft(page, plan, ids, resolve, lessons))
    const outcomes = drafts.map(({outcome}) => outcome)
    if (ids.size === 0) return withNothingTyped(plan, outcomes)

    const seen = tryOut(
      drafts.map(({outcome, trial}) => ({path: outcome.page.path, text: trial})),
      plan
    )
    const hasFaults =
      checkElements(pages, seen, plan, ids, lessons) ||
      drafts.filter((one, index) => checkMentions(one, seen[index] as Seen, lessons)).length > 0
    if (!hasFaults) return {...plan, outcomes}
  }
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

interface Draft {
  outcome: Outcome
  /** The text with its new references marked. */
  trial: string
  references: Map<Mention, Edit[]>
}

function draft(
  page: Page,
  plan: Plan,
  ids: Ids,
  resolve: ReturnType<typeof createResolver>,
  {failures}: Lessons
): Draft {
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

  const edits = [...references.values()].flat()
  const converted = [
    ...typed.filter((one) => ids.has(one)).map(({key}) => key),
    ...Array.from(references.keys(), () => 'mentions')
  ]
  return {
    outcome: {page, edits: editsOf(page, plan, ids, edits), converted, left},
    trial: applyEdits(page.text, editsOf(page, plan, ids, edits.map(marked))),
    references
  }
}

/** Compares what is shown with what was typed. Spaces, brackets and a closing dot may differ. */
function readsAs(shown: string | null | undefined, typed: string): boolean {
  const bare = (text: string): string => text.replace(/&nbsp;|[\s()*_]|\.$/g, '')
  return typeof shown === 'string' && bare(shown) === bare(typed)
}

/** Whether any element is at fault. One fault shifts the numbers after it, so causes come first. */
function checkElements(
  pages: readonly Page[],
  seen: readonly Seen[],
  plan: Plan,
  ids: Ids,
  {unnumbered}: Lessons
): boolean {
  const elements = pages.flatMap((page, index) =>
    typedIn(page)
      .filter((typed) => ids.has(typed))
      .map((typed) => ({typed, target: seen[index]?.targets.get(ids.get(typed) ?? '')}))
  )
  const lost = elements.filter(({typed, target}) => target?.kind !== typed.key)
  for (const {typed} of lost)
    typed.obstacle = `the plugin would not count it among the ${typed.key}`
  if (lost.length > 0) return true

  const intruders = pages.flatMap(({sections}, index) =>
    sections.filter(
      (section, at) =>
        plan.settings.numbering.headings &&
        !plan.liveSections.has(section) &&
        !section.isMarked &&
        seen[index]?.headings[at] &&
        !(section.typed && ids.has(section.typed)) &&
        !unnumbered.has(section)
    )
  )
  for (const section of intruders) unnumbered.add(section)
  if (intruders.length > 0) return true

  // Where nothing was live, only what had a typed number may have one.
  const own = new Set(ids.values())
  const strays = pages.flatMap((page, index) =>
    [...(seen[index]?.targets.values() ?? [])].filter(
      ({id, kind, number}) =>
        number !== null &&
        kind !== 'headings' &&
        !own.has(id) &&
        page.bystanders.every((one) => plan.unnumbered.has(one))
    )
  )
  const kinds = new Set(strays.map(({kind}) => kind))
  const spoiled = elements.filter(({typed}) => kinds.has(typed.key))
  for (const {typed} of spoiled)
    typed.obstacle = `the plugin would also number one of the ${typed.key} that has no typed number`
  if (spoiled.length > 0) return true

  const wrong = elements.filter(
    ({typed, target}) =>
      !readsAs(inDigits(target?.number ?? '').replace(/^第?\s*(\d+)\s*[章、]$/, '$1'), typed.number)
  )
  for (const {typed, target} of wrong)
    typed.obstacle = `the plugin would give it ${target?.number ?? 'no number'}`
  return wrong.length > 0
}

function checkMentions({outcome, references}: Draft, seen: Seen, {failures}: Lessons): boolean {
  const {text} = outcome.page
  const wrong = [...references].filter(([, edits]) =>
    edits.some(({start, end}) => !readsAs(seen.references.get(start), text.slice(start, end)))
  )
  for (const [mention] of wrong) failures.set(mention, (failures.get(mention) ?? 0) + 1)
  return wrong.length > 0
}
