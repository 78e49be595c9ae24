import type {ElementStep, MarkStep, Step} from '../counting/count.js'
import {recordOf, TargetRecord} from '../targets/record.js'
import type {Item, Kind, Language} from '../targets/types.js'
import type {Placed} from '../tree/place.js'
import type {Settings} from './settings.js'

/** A key that the author typed and no plugin declares. */
export interface CustomKey {
  key: string
  at: Placed | undefined
}

/** What the plugins have reported of a page, in reading order. */
export class Elements {
  readonly #kinds: ReadonlyMap<string, Kind>
  readonly #steps: Step[] = []
  readonly #records: TargetRecord[] = []
  readonly #customKeys: CustomKey[] = []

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

  add(item: Item, at: Placed, {topLevel, formats}: Settings, language: Language): TargetRecord {
    const {key, depth = 1, first} = item
    const kind = this.#kinds.get(key) ?? {}
    // A block may borrow any key, but only what has a depth belongs to the outline.
    const counting =
      kind.counting === 'outline' && !item.depth ? 'prefixed' : (kind.counting ?? 'prefixed')
    const format = formats.get(key)
    const isCounted =
      item.counted !== false && item.number === undefined && (format || counting === 'outline')
    const parent = item.parent && recordOf(item.parent).step
    const step: ElementStep | undefined = isCounted
      ? {type: 'element', key, counting, format, depth, topLevel, parent, first}
      : undefined
    const record = new TargetRecord(item, kind, step, language, at.position)
    if (step) this.#steps.push(step)
    record.order = this.#records.push(record)
    return record
  }

  addMark(step: MarkStep): void {
    this.#steps.push(step)
  }

  expectKey(key: string, at: Placed | undefined): void {
    if (!this.#kinds.has(key)) this.#customKeys.push({key, at})
  }
}
