import type {Item} from '@remark-numbering/core'
import {
  Elements,
  isRecord,
  type Step,
  type Survey,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Definition} from 'mdast'
import {type Inclusion, inclusionsIn} from './imports.js'
import {inRealFolder} from './paths.js'

/** What the index keeps of a file: its steps and targets, and none of its tree. */
export interface Chapter extends Pick<Survey, 'steps' | 'records' | 'reservedIds'> {
  /** Its steps that come from the `start` option, which counts once in a book. */
  bookStart: readonly Step[]
  inclusions: readonly Inclusion[]
  /** The addresses that its bodies may use, where another page repeats one. */
  definitions: readonly Definition[]
  /** The title in its front matter. */
  title: string | undefined
  /** Where its first `#` heading stands among its headings. */
  titleHeading: 'first' | 'later' | undefined
  isUnnumbered: boolean
  /** Its front matter gives its headings a format, which then holds outside a book too. */
  wantsOutline: boolean
  style: Style
  /** Equal for two readings of a page that give the same numbers and ids. */
  signature: string
}

/** What is needed to number something as a page would. */
export interface Style extends Pick<Survey, 'settings' | 'language'> {
  kinds: Survey['suite']['kinds']
}

export const partKey = 'parts'

export function outlineKey({kinds}: Style): string | undefined {
  return [...kinds].find(([, kind]) => kind.counting === 'outline')?.[0]
}

/** Keys such as footnotes start again on each page. */
export function isPerPage({kinds}: Style, key: string): boolean {
  return key !== partKey && kinds.get(key)?.counting === 'flat'
}

/** Its headings, less those that stand apart from the outline, as in a tab. */
export function headingsOf({records}: Chapter): TargetRecord[] {
  return records.filter(({item}) => item.depth && !item.apart)
}

export function toChapter(survey: Survey): Chapter {
  const {steps, records, reservedIds, settings, language, document, page} = survey
  const style: Style = {kinds: survey.suite.kinds, settings, language}
  const ownStart = document.frontMatter('start')?.value
  const isBookStart = ({type, key}: Step): boolean =>
    type === 'start' &&
    !isPerPage(style, key) &&
    !(isRecord(ownStart) && Object.hasOwn(ownStart, key))
  const title = document.frontMatter('title')?.value
  const isUnnumbered = /^(?:true|yes)$/i.test(String(document.frontMatter('unnumbered')?.value))
  const formats = document.frontMatter('numbering')?.value
  const inclusions = inclusionsIn(page.tree).map((at) => ({...at, file: inRealFolder(at.file)}))

  return {
    steps,
    records,
    reservedIds,
    bookStart: steps.filter(isBookStart),
    inclusions,
    definitions: records.some(({item}) => item.body) ? [...page.definitions.values()] : [],
    title: typeof title === 'string' || typeof title === 'number' ? String(title) : undefined,
    titleHeading: titleHeadingOf(survey),
    isUnnumbered,
    wantsOutline: isRecord(formats) && Object.hasOwn(formats, outlineKey(style) ?? ''),
    style,
    signature: JSON.stringify([
      steps.map(describe),
      records.map(({item, slug}) => [item.key, item.id ?? slug, item.aliases, item.number]),
      inclusions
    ])
  }
}

function titleHeadingOf({page, records}: Survey): Chapter['titleHeading'] {
  const headings = records.filter(({item}) => item.depth)
  const hasOne =
    page.tree.children.some((node) => node.type === 'heading' && node.depth === 1) ||
    headings.some(({item}) => item.depth === 1 && !item.apart)
  if (!hasOne) return undefined
  return headings[0]?.item.depth === 1 ? 'first' : 'later'
}

function describe(step: Step): unknown {
  const {format, parent} = {format: undefined, parent: undefined, ...step}
  return {
    ...step,
    parent: Boolean(parent),
    format: typeof format === 'object' ? format.source : typeof format
  }
}

/** A target that stands for something without an element: a part, a group, a page's title. */
export function standIn(
  {kinds, settings, language}: Style,
  item: Item,
  title: string
): TargetRecord {
  const titled: Item = {...item, title: [{type: 'text', value: title}]}
  return new Elements(kinds).add(titled, {}, settings, language)
}
