import {decodeUrl} from '../input/decode.js'
import {readIdMark} from '../syntax/id-marks.js'
import type {Library} from '../targets/library.js'
import {QuotedNumbers} from '../targets/quoted-numbers.js'
import {recordOf, type TargetRecord} from '../targets/record.js'
import type {Spot, Target} from '../targets/types.js'
import type {Placed} from '../tree/place.js'
import type {Messages} from './messages.js'

/** Finds targets by name, on the page and in its book. */
export class Directory {
  readonly #names: ReadonlyMap<string, TargetRecord>
  readonly #library: Library | undefined
  readonly #messages: Messages
  readonly quotedNumbers = new QuotedNumbers((id, from) =>
    this.#lookUp(id, {inLink: false, titleOf: from}, from)
  )

  constructor(
    messages: Messages,
    names: ReadonlyMap<string, TargetRecord> = new Map(),
    library?: Library
  ) {
    this.#names = names
    this.#library = library
    this.#messages = messages
  }

  bookTargets(): TargetRecord[] | undefined {
    const records = this.#library?.targets()
    for (const record of records ?? []) this.quotedNumbers.write(record)
    return records
  }

  find(id: string, spot: Spot, at: Placed): Target | undefined {
    const record = this.#lookUp(id, spot, at)
    if (record) this.quotedNumbers.write(record)
    return record
  }

  #lookUp(id: string, spot: Spot, at: Placed): TargetRecord | undefined {
    const from = spot.titleOf && recordOf(spot.titleOf).chapter
    const names = this.#names
    const own = from === undefined ? (names.get(id) ?? names.get(id.normalize())) : undefined
    return own ?? this.#library?.find(id.normalize(), from, spot.titleOf ? undefined : at)
  }

  follow(url: string, spot: Spot, at: Placed): Target | undefined {
    if (!url.includes('#') || url === '#') return undefined
    return this.find(decodeUrl(url.startsWith('#') ? url.slice(1) : `./${url}`), spot, at)
  }

  refer(id: string, spot: Spot, at: Placed): Target | undefined {
    const target = this.find(id, spot, at)
    if (target || spot.titleOf) return target
    const suggestion = this.#messages.suggest(id, () => [
      ...this.#names.keys(),
      ...(this.#library?.names(id) ?? [])
    ])
    const advice = readIdMark(`{#${id}}`)
      ? `; add \`{#${id}}\` to its target`
      : '; write `:ref[id]`, `:ref[id,id]`, or in a book `:ref[page.md#id]`'
    const reason = `Unexpected reference to unknown id \`${id}\`${suggestion || advice}`
    this.#messages.warn('unknown-reference', reason, at)
    return undefined
  }

  href(target: Target): string {
    const record = recordOf(target)
    record.linked = true
    return this.#library?.href(record) ?? `#${record.id}`
  }
}
