import path from 'node:path'
import {
  type ElementStep,
  isRecord,
  type Names,
  type Step,
  type Survey,
  TargetRecord
} from '@remark-numbering/core/internal'

/** What the index keeps of a page: its steps and targets, and none of its tree. */
export interface Chapter {
  path: string
  steps: Step[]
  /** Steps that count only on the book's first page: the `start` option. */
  bookStart: Step[]
  records: readonly TargetRecord[]
  /** Stands for the `#` heading of a page that has none. */
  opening: TargetRecord | undefined
  reservedIds: ReadonlySet<string>
  /** Equal for two readings of a page that give the same numbers and ids. */
  signature: string
  names?: Names
}

export function outlineKey(survey: Survey): string | undefined {
  return [...survey.suite.kinds].find(([, kind]) => kind.counting === 'outline')?.[0]
}

export function toChapter(survey: Survey, file: string): Chapter {
  const {kinds} = survey.suite
  const ownStart = survey.document.frontMatter('start')?.value
  const isPerPage = (key: string): boolean => kinds.get(key)?.counting === 'flat'
  const isBookStart = ({type, key}: Step): boolean =>
    type === 'start' && !isPerPage(key) && !(isRecord(ownStart) && Object.hasOwn(ownStart, key))

  const restarts = [...kinds.keys()].filter(isPerPage).map((key): Step => ({type: 'restart', key}))
  const steps = [...restarts, ...survey.steps.filter((step) => !isBookStart(step))]
  const opening = openingOf(survey, file)
  if (opening?.step) {
    // After a leading `::appendix`, which then applies to the page itself.
    const first = steps.findIndex(({type}) => type === 'element')
    steps.splice(first < 0 ? steps.length : first, 0, opening.step)
  }

  const {records, reservedIds} = survey
  const signature = JSON.stringify([
    steps.map(describe),
    records.map(({item, slug}) => [item.key, item.id ?? slug, item.aliases, item.number])
  ])
  return {
    path: file,
    steps,
    bookStart: survey.steps.filter(isBookStart),
    records,
    opening,
    reservedIds,
    signature
  }
}

function openingOf(survey: Survey, file: string): TargetRecord | undefined {
  const key = outlineKey(survey)
  const hasTitle =
    survey.page.tree.children.some((node) => node.type === 'heading' && node.depth === 1) ||
    survey.records.some(({item}) => item.depth === 1 && item.listed)
  if (!key || hasTitle) return undefined

  const {formats, topLevel} = survey.settings
  const given = survey.document.frontMatter('title')?.value
  const value =
    typeof given === 'string' || typeof given === 'number' ? String(given) : path.parse(file).name
  const step: ElementStep = {
    type: 'element',
    key,
    counting: 'outline',
    format: formats.get(key),
    depth: 1,
    topLevel,
    parent: undefined,
    first: undefined
  }
  return new TargetRecord(
    {key, depth: 1, title: [{type: 'text', value}]},
    survey.suite.kinds.get(key) ?? {},
    step,
    survey.language,
    undefined
  )
}

function describe(step: Step): unknown {
  if (step.type !== 'element') return step
  const {key, depth, topLevel, first, parent, format} = step
  return [
    key,
    depth,
    topLevel,
    first,
    Boolean(parent),
    typeof format === 'object' ? format.source : typeof format
  ]
}

export function allRecords({opening, records}: Chapter): readonly TargetRecord[] {
  return opening ? [opening, ...records] : records
}
