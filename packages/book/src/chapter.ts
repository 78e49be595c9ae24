import path from 'node:path'
import {
  type ElementStep,
  isRecord,
  type Names,
  type PageState,
  type Step,
  TargetRecord
} from '@remark-numbering/core/internal'

/** What the index keeps of a page: its steps and targets, and none of its tree. */
export interface Chapter {
  path: string
  steps: Step[]
  /** Steps that count only on the book's first page: the `start` option. */
  bookStart: Step[]
  records: TargetRecord[]
  /** Stands for the `#` heading of a page that has none. */
  opening: TargetRecord | undefined
  reservedIds: ReadonlySet<string>
  /** Equal for two readings of a page that give the same numbers and ids. */
  signature: string
  names?: Names
}

export function outlineKey(page: PageState): string | undefined {
  return [...page.suite.kinds].find(([, kind]) => kind.counting === 'outline')?.[0]
}

export function toChapter(page: PageState, file: string): Chapter {
  const {kinds} = page.suite
  const ownStart = page.frontMatter('start')?.value
  const isPerPage = (key: string): boolean => kinds.get(key)?.counting === 'flat'
  const isBookStart = ({type, key}: Step): boolean =>
    type === 'start' && !isPerPage(key) && !(isRecord(ownStart) && Object.hasOwn(ownStart, key))

  const restarts = [...kinds.keys()].filter(isPerPage).map((key): Step => ({type: 'restart', key}))
  const steps = [...restarts, ...page.steps.filter((step) => !isBookStart(step))]
  const opening = openingOf(page, file)
  if (opening?.step) {
    // After a leading `::appendix`, which then applies to the page itself.
    const first = steps.findIndex(({type}) => type === 'element')
    steps.splice(first < 0 ? steps.length : first, 0, opening.step)
  }

  const {records, reservedIds} = page
  const signature = JSON.stringify([
    steps.map(describe),
    records.map(({item, slug}) => [item.key, item.id ?? slug, item.aliases, item.number])
  ])
  return {
    path: file,
    steps,
    bookStart: page.steps.filter(isBookStart),
    records,
    opening,
    reservedIds,
    signature
  }
}

function openingOf(page: PageState, file: string): TargetRecord | undefined {
  const key = outlineKey(page)
  const hasTitle =
    page.tree.children.some((node) => node.type === 'heading' && node.depth === 1) ||
    page.records.some(({item}) => item.depth === 1 && item.listed)
  if (!key || hasTitle) return undefined

  const {formats, topLevel} = page.settings
  const given = page.frontMatter('title')?.value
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
    page.suite.kinds.get(key) ?? {},
    step,
    page.language,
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

export function allRecords({opening, records}: Chapter): TargetRecord[] {
  return opening ? [opening, ...records] : records
}
