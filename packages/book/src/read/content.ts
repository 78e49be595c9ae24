import {
  type CollectedPage,
  type Datum,
  isRecord,
  type Step,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Definition} from 'mdast'
import type {Inclusion} from './imports.js'

/** What is counted of a file: its steps and targets, and none of its tree. */
export interface Content extends Pick<CollectedPage, 'steps' | 'records' | 'reservedIds'> {
  /** Its steps that come from the `start` option, which counts once in a book. */
  bookStart: readonly Step[]
  /** What the plugins have added for other pages to read. */
  data: readonly Datum[]
  inclusions: readonly Inclusion[]
  /** Its link definitions, if another page may repeat a block that uses them. */
  definitions: readonly Definition[]
  /** The title in its front matter. */
  title: string | undefined
  /** It has a `#` heading that is not in a tab or the like. */
  hasTopHeading: boolean
  isUnnumbered: boolean
  /** Its front matter gives its headings a format, which then holds outside a book too. */
  numbersItsHeadings: boolean
  style: Style
  /** Equal for two texts of a page that give the same numbers and ids. */
  signature: string
}

/** What is needed to number something as a page would. */
export interface Style extends Pick<CollectedPage, 'settings' | 'language'> {
  kinds: CollectedPage['suite']['kinds']
}

export const partKey = 'parts'

/** The key of the headings, if a plugin counts them. */
export function headingKey({kinds}: Style): string | undefined {
  return [...kinds].find(([, kind]) => kind.counting === 'outline')?.[0]
}

/** Keys such as footnotes start again on each page. */
export function isPerPage({kinds}: Style, key: string): boolean {
  return key !== partKey && kinds.get(key)?.counting === 'flat'
}

/** The headings among some targets, less those that stand apart from the outline, as in a tab. */
export function headingsAmong(records: readonly TargetRecord[]): TargetRecord[] {
  return records.filter(({item}) => item.depth && !item.apart)
}

/** `matter` is the file's front matter, where the pipeline does not see it. */
export function contentOf(
  collected: CollectedPage,
  inclusions: readonly Inclusion[],
  matter: Record<string, unknown> = {}
): Content {
  const {steps, records, reservedIds, settings, language, document, page, host} = collected
  const style: Style = {kinds: collected.suite.kinds, settings, language}
  const ownStart = document.frontMatter('start')?.value
  const isBookStart = ({type, key}: Step): boolean =>
    type === 'start' &&
    !isPerPage(style, key) &&
    !(isRecord(ownStart) && Object.hasOwn(ownStart, key))
  const [title, unnumbered] = ['title', 'unnumbered'].map(
    (key) => document.frontMatter(key)?.value ?? (host.rewrites?.(key) ? undefined : matter[key])
  )
  const formats = document.frontMatter('numbering')?.value
  return {
    steps,
    records,
    reservedIds,
    bookStart: steps.filter(isBookStart),
    data: collected.elements.data,
    inclusions,
    definitions: records.some(({item}) => item.body) ? [...page.definitions.values()] : [],
    title: typeof title === 'string' || typeof title === 'number' ? String(title) : undefined,
    hasTopHeading:
      page.tree.children.some((node) => node.type === 'heading' && node.depth === 1) ||
      headingsAmong(records).some(({item}) => item.depth === 1),
    isUnnumbered: /^(?:true|yes)$/i.test(String(unnumbered)),
    numbersItsHeadings: isRecord(formats) && Object.hasOwn(formats, headingKey(style) ?? ''),
    style,
    signature: JSON.stringify([
      steps.map(describe),
      records.map(({item, slug}) => [item.key, item.id ?? slug, item.aliases, item.number]),
      collected.elements.data,
      inclusions
    ])
  }
}

function describe(step: Step): unknown {
  const {format, parent} = {format: undefined, parent: undefined, ...step}
  return {
    ...step,
    parent: Boolean(parent),
    format: typeof format === 'object' ? format.source : typeof format
  }
}
