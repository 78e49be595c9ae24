// What a book keeps of a file is JSON, without any number. Each count makes its own objects of it.
import type {Item, Language} from '@remark-numbering/core'
import {
  type CollectedPage,
  type ElementStep,
  type Format,
  isRecord,
  noLanguage,
  type Settings,
  type Step,
  TargetRecord
} from '@remark-numbering/core/internal'
import {type Content, headingKey, partKey, type Style} from './content.js'
import {fromPlainFormat, type PlainFormat, toPlainFormat} from './plain-formats.js'

/** Each format and parent is an index into its list. */
type PlainStep = Pick<Step, 'type' | 'key'> &
  Partial<Record<'format' | 'partFormat' | 'parent', number>>

interface PlainTarget {
  item: Omit<Item, 'parent'>
  parent?: number | undefined
  step?: number | undefined
  slug?: string | undefined
}

/** As much of a page's style as it takes to number its title. */
interface PlainStyle extends Pick<Settings, 'doctype' | 'others' | 'topLevel' | 'typedNumbers'> {
  formats: Array<{key: string; format?: number | undefined}>
  /** What its language gives as JSON. */
  language?: unknown
}

type Converted = 'bookStart' | 'records' | 'reservedIds' | 'steps' | 'style'

export interface PlainContent extends Omit<Content, Converted> {
  formats: PlainFormat[]
  steps: PlainStep[]
  bookStart: number[]
  targets: PlainTarget[]
  reservedIds: string[]
  style: PlainStyle
}

/** Places change with edits that no other page sees, and only its own page can run an expression. */
export function jsonOfNodes(value: unknown): string {
  return JSON.stringify(value, (key, part) =>
    (key === 'position' || key === 'estree') && isRecord(part) ? undefined : part
  )
}

function indexesOf(list: readonly unknown[]): (member: unknown) => number | undefined {
  const indexes = new Map(list.map((member, index) => [member, index]))
  return (member) => indexes.get(member)
}

export function toPlain(content: Content): PlainContent {
  const {steps, records, bookStart, reservedIds, style, definitions, ...facts} = content
  const {doctype, others, topLevel, typedNumbers} = style.settings
  const [stepAt, targetAt] = [indexesOf(steps), indexesOf(records)]
  const formats: Format[] = []
  const formatAt = (format: Format | undefined): number | undefined => {
    if (format && !formats.includes(format)) formats.push(format)
    return format && formats.indexOf(format)
  }
  const targets = records.map(
    ({item: {parent, ...item}, step, slug}): PlainTarget => ({
      item,
      parent: targetAt(parent),
      step: stepAt(step),
      slug
    })
  )
  const plain: PlainContent = {
    ...facts,
    definitions: JSON.parse(jsonOfNodes(definitions)),
    steps: steps.map((step) => {
      const {format, partFormat, parent, ...rest} = step as ElementStep
      return {
        ...rest,
        format: formatAt(format),
        partFormat: formatAt(partFormat),
        parent: stepAt(parent)
      }
    }),
    bookStart: bookStart.map((step) => steps.indexOf(step)),
    targets: JSON.parse(jsonOfNodes(targets)),
    reservedIds: [...reservedIds],
    style: {
      doctype,
      others,
      topLevel,
      typedNumbers,
      formats: [headingKey(style) ?? '', partKey].map((key) => ({
        key,
        format: formatAt(style.settings.formats.get(key))
      })),
      language: style.language.tag && style.language
    },
    formats: formats.map((format) => toPlainFormat(format, style.settings))
  }
  return JSON.parse(JSON.stringify(plain))
}

/** Most pages of a book have the same formats and language, so each is made once. */
function onceEach<Plain, Made>(make: (plain: Plain) => Made): (plain: Plain) => Made {
  const made = new Map<string, Made>()
  return (plain) => {
    const key = JSON.stringify(plain)
    if (!made.has(key)) made.set(key, make(plain))
    return made.get(key) as Made
  }
}

/** Gives what makes steps and targets for one count. `blank` is an empty page of the book. */
export function fromPlain(blank: CollectedPage): (plain: PlainContent) => Content {
  const {kinds, plugins} = blank.suite
  const localizer = plugins.find((plugin) => plugin.languageOf)
  const formatOf = onceEach((format: PlainFormat) => fromPlainFormat(format, blank.settings))
  const languageOf = onceEach(
    (plain: unknown): Language => (plain ? localizer?.languageOf?.(plain) : undefined) ?? noLanguage
  )

  return ({formats: plainFormats, steps: plainSteps, targets, style: own, ...facts}) => {
    const formats = plainFormats.map(formatOf)
    const style: Style = {
      kinds,
      language: languageOf(own.language),
      settings: {
        ...blank.settings,
        ...own,
        // JSON leaves `undefined` out.
        topLevel: own.topLevel,
        formats: new Map(own.formats.map(({key, format = -1}) => [key, formats[format]]))
      }
    }
    const steps: Step[] = []
    for (const {format = -1, partFormat = -1, parent = -1, ...step} of plainSteps) {
      const links = {
        format: formats[format],
        partFormat: formats[partFormat],
        parent: steps[parent]
      }
      steps.push({...step, ...links} as Step)
    }
    const records: TargetRecord[] = []
    for (const {item, parent = -1, step = -1, slug} of targets) {
      const record = new TargetRecord(
        {...item, parent: records[parent]},
        kinds.get(item.key) ?? {},
        steps[step] as ElementStep | undefined,
        style.language,
        undefined
      )
      records.push(
        Object.assign(record, {slug, typedNumbers: own.typedNumbers, order: records.length + 1})
      )
    }
    const bookStart = facts.bookStart.map((index) => steps[index] as Step)
    return {...facts, steps, records, bookStart, reservedIds: new Set(facts.reservedIds), style}
  }
}
