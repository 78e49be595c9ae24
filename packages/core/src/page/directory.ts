import type {RootContent} from 'mdast'
import {decodeUrl} from '../input/decode.js'
import {limits} from '../limits.js'
import {readIdMark} from '../syntax/id-marks.js'
import {copyBody} from '../targets/bodies.js'
import {copyOtherBody} from '../targets/other-bodies.js'
import type {PageInBook} from '../targets/page-in-book.js'
import {QuotedNumbers} from '../targets/quoted-numbers.js'
import {recordOf, type TargetRecord} from '../targets/record.js'
import type {PageValue, Spot, Target} from '../targets/types.js'
import type {Placed} from '../tree/place.js'
import type {Messages} from './messages.js'

/** Says why an id leads nowhere, if the page shows that. */
type Advise = (id: string) => string | undefined

/** What there is beyond the names of the page's own targets. */
interface Beyond {
  book?: PageInBook | undefined
  /** Is asked last. */
  findImplicit?: ((id: string) => TargetRecord | undefined) | undefined
  advise?: Advise
}

/** A name in the page that has led to a target. */
export interface FoundReference extends Placed {
  name: string
  target: TargetRecord
  /** It comes from an element that continues or restates the target. */
  isRepeat?: boolean
}

/** Finds targets by name, on the page and in its book. */
export class Directory {
  readonly #names: ReadonlyMap<string, TargetRecord>
  readonly #book: PageInBook | undefined
  readonly #messages: Messages
  readonly #findImplicit: Beyond['findImplicit']
  readonly #advise: Advise | undefined
  #referredTo: Set<TargetRecord> | undefined
  #fallbacks: Map<string | undefined, TargetRecord> | undefined
  readonly references: FoundReference[] = []
  readonly quotedNumbers = new QuotedNumbers((id, from) => this.#lookUp(id, from.origin))

  constructor(
    messages: Messages,
    names: ReadonlyMap<string, TargetRecord> = new Map(),
    {book, findImplicit, advise}: Beyond = {}
  ) {
    this.#names = names
    this.#book = book
    this.#messages = messages
    this.#findImplicit = findImplicit
    this.#advise = advise
  }

  bookTargets(): TargetRecord[] | undefined {
    const records = this.#book?.targets()
    for (const record of records ?? []) this.#complete(record)
    return records
  }

  bookData(key: string): PageValue[] | undefined {
    return this.#book?.data(key)
  }

  /** Another page's record lacks what only a look-up can tell. */
  #complete(record: TargetRecord): void {
    if (record.item.follows) record.original = this.#originalOf(record)
    if (record.item.parent) this.#complete(recordOf(record.item.parent))
    this.quotedNumbers.write(record)
  }

  find(id: string, spot: Spot, at: Placed): Target | undefined {
    const from = spot.titleOf && recordOf(spot.titleOf).origin
    const record = this.#lookUp(id, from, spot.titleOf ? undefined : at)
    if (record) this.#complete(record)
    if (record && !spot.titleOf)
      this.references.push({name: id, target: record, position: at.position})
    return record
  }

  #lookUp(id: string, from: object | undefined, at?: Placed): TargetRecord | undefined {
    const names = this.#names
    const own = from === undefined ? (names.get(id) ?? names.get(id.normalize())) : undefined
    return own ?? this.#book?.find(id.normalize(), from, at) ?? this.#findImplicit?.(id.normalize())
  }

  /** Finds what an element of this page follows, and reports it if that is nothing. */
  linkOriginal(record: TargetRecord): void {
    const {follows} = record.item
    if (!follows) return
    record.original = this.#originalOf(record)
    const named = this.#lookUp(follows.id, undefined)
    if (named)
      this.references.push({
        name: follows.id,
        target: named,
        position: record.position,
        isRepeat: follows.repeats
      })
    if (record.original) return
    let fault = 'which goes in a circle or leads nowhere; name the first element'
    if (named === record) fault = 'which names this element itself; name the first one'
    else if (named?.origin !== undefined && named.item.id === follows.id && !named.item.follows)
      fault = 'which is in another book; refer to it with `:ref`'
    else if (!named?.item.follows) {
      const suggestion = this.#messages.suggest(follows.id, () => this.#names.keys())
      fault = `as no element has that id${(!named && suggestion) || `; add \`{#${follows.id}}\` to it`}`
    }
    const reason = `Unexpected \`${follows.attribute}=${follows.id}\`, ${fault}`
    this.#messages.hint('ignored-attribute', reason, record)
  }

  /** It must agree with counting, which knows only the ids that authors wrote. */
  #originalOf(follower: TargetRecord): TargetRecord | undefined {
    if (follower.tally) return undefined
    let original: TargetRecord | undefined
    let current = follower
    for (let hops = 0; hops < limits.followers; hops++) {
      const id = current.item.follows?.id ?? ''
      const next = this.#lookUp(id, current.origin)
      const name = id.slice(id.lastIndexOf('#') + 1)
      if (!next || (next.item.id !== name && !next.item.aliases?.includes(name))) return undefined
      if (!next.item.follows?.repeats) original ??= next
      if (!next.item.follows) return original
      current = next
    }
    return undefined
  }

  follow(url: string, spot: Spot, at: Placed): Target | undefined {
    if (!url.includes('#') || url === '#') return undefined
    return this.find(decodeUrl(url.startsWith('#') ? url.slice(1) : `./${url}`), spot, at)
  }

  relink(url: string, at: Placed): string | undefined {
    const isFragment = url.startsWith('#')
    const name = decodeUrl(isFragment ? url.slice(1) : url.replace(/^(?!\/)/, './')).normalize()
    const known = isFragment ? this.#names.get(name) : this.#book?.find(name, undefined, undefined)
    const target = known ?? (isFragment ? this.#book?.findAnchor(name, at) : undefined)
    if (target) this.references.push({name, target, position: at.position})
    return target && (!known || target.item.hidden) ? this.href(target) : undefined
  }

  isReferredTo(target: TargetRecord): boolean {
    this.#referredTo ??= new Set(this.references.flatMap((one) => (one.isRepeat ? [] : one.target)))
    return this.#referredTo.has(target) || Boolean(this.#book?.isReferredTo(target))
  }

  refer(id: string, spot: Spot, at: Placed): Target | undefined {
    const target = this.find(id, spot, at) ?? this.#findByFallback(id, spot, at)
    if (target || spot.titleOf) return target
    const suggestion = this.#messages.suggest(id, () => [
      ...this.#names.keys(),
      ...(this.#book?.idsLike(id) ?? [])
    ])
    const advice = readIdMark(`{#${id}}`)
      ? `; add \`{#${id}}\` to its target`
      : '; write `:ref[id]`, `:ref[id,id]`, or in a book `:ref[page.md#id]`'
    const reason = `Unexpected reference to unknown id \`${id}\`${this.#advise?.(id) ?? (suggestion || advice)}`
    this.#messages.warn('unknown-reference', reason, at)
    return undefined
  }

  #findByFallback(id: string, spot: Spot, at: Placed): Target | undefined {
    if (spot.titleOf && recordOf(spot.titleOf).origin !== undefined) return undefined
    this.#fallbacks ??= new Map(
      Array.from(this.#names.values(), (record) => [record.item.fallbackId, record])
    )
    const target = this.#fallbacks.get(id.toUpperCase().toLowerCase())
    if (target && !spot.titleOf) this.references.push({name: id, target, position: at.position})
    return target
  }

  body(target: Target, at: Placed, keepsIds = false): RootContent[] {
    const record = recordOf(target)
    if (record.origin === undefined) return copyBody(record.item.body ?? [], keepsIds)
    const other = this.#book?.bodyOf(record)
    const lost = new Set<string>()
    const body = other ? copyOtherBody(other, keepsIds, (what) => lost.add(what)) : []
    if (lost.size > 0) {
      const reason = `Cannot repeat ${[...lost].join(' or ')} of \`#${record.id}\` on another page; type the body here`
      this.#messages.hint('ignored-attribute', reason, at)
    }
    return body
  }

  otherBook(target: Target): string | undefined {
    return this.#book?.otherBook(recordOf(target))
  }

  href(target: Target): string {
    const record = recordOf(target)
    record.linked = true
    return this.#book?.href(record) ?? (record.item.hidden ? '' : `#${record.id}`)
  }
}
