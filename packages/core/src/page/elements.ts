import {type Format, parseFormat} from '../counting/format.js'
import type {ElementStep, MarkStep, Step} from '../counting/steps.js'
import {recordOf, TargetRecord} from '../targets/record.js'
import type {Item, Kind, Language, PageValue} from '../targets/types.js'
import type {Placed} from '../tree/place.js'
import {formatOf, latexClass, type Settings} from './settings.js'

/** A key that the author typed and no plugin declares. */
export interface CustomKey {
  key: string
  at: Placed | undefined
}

/** What `Page.addData` was given. */
export type Datum = [key: string, value: unknown]

/** What the plugins have reported of a page, in reading order. */
export class Elements {
  readonly data: Datum[] = []
  readonly #kinds: ReadonlyMap<string, Kind>
  readonly #ids: Array<[string, string?]> = []
  readonly #steps: Step[] = [{type: 'ids', key: '', ids: this.#ids}]
  readonly #records: TargetRecord[] = []
  readonly #byNode = new WeakMap<Placed, TargetRecord>()
  readonly #customKeys: CustomKey[] = []
  /** The formats of the series that restarts have opened. */
  readonly #seriesFormats = new Map<string, Format | undefined>()
  /** The formats that items have brought, by their source. */
  readonly #ownFormats = new Map<string, Format | undefined>()

  constructor(kinds: ReadonlyMap<string, Kind>) {
    this.#kinds = kinds
  }

  get steps(): readonly Step[] {
    return this.#steps
  }

  get records(): readonly TargetRecord[] {
    return this.#records
  }

  get customKeys(): readonly CustomKey[] {
    return this.#customKeys
  }

  formatOf(settings: Settings, key: string, like?: string): Format | undefined {
    return this.#seriesFormats.get(key) ?? formatOf(settings, key, like)
  }

  add(item: Item, at: Placed, settings: Settings, language: Language): TargetRecord {
    const kind = this.#kinds.get(item.key) ?? {}
    if (item.counted !== false && settings.counts?.(item, at) === false) item.counted = false
    const step = this.#stepFor(item, kind, settings)
    const record = new TargetRecord(item, kind, step, language, at.position)
    record.typedNumbers = settings.typedNumbers
    if (step) this.#steps.push(step)
    else if (item.depth && !item.apart && latexClass(settings))
      this.#steps.push({type: 'unnumbered', key: item.key, depth: item.depth})
    record.order = this.#records.push(record)
    this.#byNode.set(at, record)
    return record
  }

  recordAt(node: Placed): TargetRecord | undefined {
    return this.#byNode.get(node)
  }

  #stepFor(item: Item, kind: Kind, settings: Settings): ElementStep | undefined {
    if (item.counted === false) return undefined
    const {key, depth = 1, first, partKey} = item
    // A block may borrow any key, but only what has a depth belongs to the outline.
    const counting =
      kind.counting === 'outline' && !item.depth ? 'prefixed' : (kind.counting ?? 'prefixed')
    const format =
      item.format === undefined
        ? this.formatOf(settings, key, item.like)
        : this.#ownFormat(item.format, settings)
    const partFormat = partKey === undefined ? undefined : formatOf(settings, partKey)
    if ((!format && counting !== 'outline') || (partKey && !partFormat)) return undefined
    return {
      type: 'element',
      key,
      counting,
      format,
      depth,
      topLevel: settings.topLevel,
      parent: item.parent && !item.held ? recordOf(item.parent).step : undefined,
      first,
      latexClass: latexClass(settings),
      keepsDepth:
        (counting === 'outline' ? settings.others.allHeadings === true : settings.hasChapterZero) ||
        undefined,
      partFormat,
      id: item.id,
      follows: item.follows?.id
    }
  }

  valuesOf(key: string): PageValue[] {
    return this.data.flatMap(([name, value]) =>
      name === key ? {value, isOwn: true, href: ''} : []
    )
  }

  #ownFormat(source: string, {symbols}: Settings): Format | undefined {
    if (!this.#ownFormats.has(source)) this.#ownFormats.set(source, parseFormat(source, symbols))
    return this.#ownFormats.get(source)
  }

  addMark(step: MarkStep): void {
    if (step.type === 'restart') this.#seriesFormats.set(step.key, step.format)
    this.#steps.push(step)
  }

  /** Tells counting the page's ids and the numbers set by hand, once all are known. */
  declareIds(): void {
    for (const {item, step} of this.#records) {
      if (step && item.number !== undefined) step.number = item.number
      if (item.id !== undefined) this.#ids.push([item.id, item.follows?.id])
      for (const id of item.aliases ?? []) this.#ids.push([id, item.follows?.id])
    }
  }

  expectKey(key: string, at: Placed | undefined): void {
    if (!this.#kinds.has(key)) this.#customKeys.push({key, at})
  }
}
