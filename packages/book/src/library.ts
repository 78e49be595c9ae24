import path from 'node:path'
import {
  assignIds,
  type Library,
  type Loan,
  type Names,
  type Step,
  type Survey,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import type {BookIndex, Home} from './book-index.js'
import {type Chapter, toChapter} from './chapter.js'
import {countApart, fitsPartial, hasFollowers, isOutline} from './counting.js'
import type {Leaf} from './layout.js'
import {type Borrower, borrowers, renderFor} from './loans.js'
import {findOnPage, hrefOf, namesOnPage, pageNamed} from './lookup.js'
import {fromRoot} from './paths.js'
import {rebase} from './rebase.js'
import type {Location, Shelf} from './shelf.js'

/** One page's view of its books. */
export class BookLibrary implements Library {
  #index: BookIndex | undefined
  #file: string
  /** The page's place in the index, and the page as it is in hand, if it is counted in a book. */
  #home: Home | undefined
  #own: {chapter: Chapter; names: Names} | undefined
  readonly #borrower: Borrower | undefined
  readonly #lenders = new Map<Home, Survey | undefined>()

  /** `standsIn` makes it no page, but a view of a book. */
  constructor(
    readonly shelf: Shelf,
    readonly survey: Survey,
    readonly standsIn?: BookIndex
  ) {
    const {file} = survey.page
    this.#file = path.resolve(file.cwd, file.path ?? '-')
    this.#index = standsIn
    this.#borrower = borrowers.get(file)
  }

  count(): Names | undefined {
    if (this.standsIn) return undefined
    const {page, host} = this.survey
    if (!this.#borrower) this.shelf.visit(`${host.pass} ${page.file.path}`)
    let location = this.#locate()
    if (location.role === 'page') this.shelf.hasCompiled = true
    const isOnlyBeside = !location.role && !this.shelf.catalog.site && !hasFollowers(this.survey)
    const own = isOnlyBeside ? undefined : toChapter(this.survey)
    const isIndexed = (): boolean => this.#home?.chapter?.signature === own?.signature
    if (location.role && !isIndexed() && location.book?.hasChanged(this.#file, this.shelf.reader)) {
      this.shelf.refresh()
      location = this.#locate()
    }
    for (const {ruleId, reason} of this.#index?.faults ?? []) page.warn(ruleId, reason)
    if (!own) return undefined

    const isUnread = location.role === 'page' && this.#index?.readings.get(this.#file)?.error
    if (this.#home && isIndexed()) this.#copyNumbers(own)
    else if (this.#home || isUnread) this.#countInstead(own)
    else return this.#countOutside(own, location)
    // Any other page may link to any of these.
    for (const record of own.records) record.linked = true
    this.#own = {chapter: own, names: assignIds(own.records, own.reservedIds)}
    return this.#own.names
  }

  #locate(): Location {
    const {shelf} = this
    const {file} = this.survey.page
    // Without a path, links start from the root.
    const given = file.path ? this.#file : path.join(shelf.books[0]?.root ?? '.', '-')
    const location = shelf.locate(given, shelf.catalog.site?.scopeOf?.(file))
    this.#file = location.file
    this.#index = location.book && shelf.indexOf(location.book)
    this.#home = this.#index?.byFile.get(location.file)
    return location
  }

  #copyNumbers({records}: Chapter): void {
    for (const [at, {tally, topLevel, order}] of this.#home?.chapter?.records.entries() ?? [])
      Object.assign(records[at] as TargetRecord, {tally, topLevel, order})
  }

  #countInstead(own: Chapter): void {
    this.#index?.countInstead(this.#file, own)
    const start = (this.#home?.chapter?.records[0] ?? this.#home?.leaf.head)?.order ?? 0
    for (const [at, record] of own.records.entries())
      record.order = start + (at + 1) / (own.records.length + 1)
    this.survey.page.warn(
      'book-mismatch',
      'This page’s numbers or ids differ from those in its file, so links and numbers on other pages may be wrong; save the file, or run the plugin that changes it after `remark-numbering`',
      this.survey.page.tree
    )
  }

  #countOutside(own: Chapter, {role, book}: Location): Names {
    const {site} = this.shelf.catalog
    const isPartial = site?.isPartial
      ? site.isPartial(this.#file)
      : site &&
        this.survey.host.isPartial(fromRoot(book?.root ?? path.dirname(this.#file), this.#file))
    const hasOutline = !site || site.numbersOthers || own.wantsOutline
    const keeps =
      role === 'partial' || (!role && isPartial)
        ? fitsPartial
        : (step: Step): boolean => hasOutline || !isOutline(step)
    countApart(own, keeps, hasFollowers(own) ? (this.#index?.idSteps ?? []) : [])
    return assignIds(own.records, own.reservedIds)
  }

  /** A book, and then the others that its references can reach. */
  *#reach(first: BookIndex | undefined): Generator<BookIndex> {
    if (!first) return
    yield first
    for (const book of this.shelf.books) {
      if (book.id !== first.id && book.plan.scope === first.plan.scope)
        yield this.shelf.indexOf(book)
    }
  }

  #homeOf({chapter}: Pick<TargetRecord, 'chapter'>): Home | undefined {
    return chapter === undefined ? this.#home : this.shelf.homeOf(chapter)
  }

  #onPage(index: BookIndex, leaf: Leaf, name: string): TargetRecord | undefined {
    const own = leaf === this.#home?.leaf ? this.#own?.names.all.get(name) : undefined
    return own ?? findOnPage(index, leaf, name)
  }

  find(
    id: string,
    from: string | undefined,
    at: Pick<Nodes, 'position'> | undefined
  ): TargetRecord | undefined {
    const home = this.#homeOf({chapter: from})
    const local = home && this.#onPage(home.index, home.leaf, id)
    if (local) return local

    const hash = id.lastIndexOf('#')
    for (const index of this.#reach(home?.index ?? this.#index)) {
      const [first, second] = index.byId.get(id) ?? []
      if (first && second && at) {
        const [one, other] = [first, second].map((record) => this.#homeOf(record)?.leaf.entry.path)
        const reason = `Unexpected reference to \`${id}\`, which both \`${one}\` and \`${other}\` have; it goes to the first, so rename one or write \`:ref[${other}#${id}]\``
        this.survey.page.warn('duplicate-id', reason, at)
      }
      if (first) return first

      const leaf = pageNamed(index, hash < 0 ? id : id.slice(0, hash), home?.file || this.#file)
      if (leaf) return hash < 0 ? leaf.head : this.#onPage(index, leaf, id.slice(hash + 1))
    }
    return undefined
  }

  names(id: string): Iterable<string> {
    const hash = id.lastIndexOf('#')
    const typed = id.slice(0, hash)
    return [...this.#reach(this.#index)].flatMap((index) => {
      if (hash < 0) return [...index.byId.keys(), ...index.byName.keys()]
      const leaf = pageNamed(index, typed, this.#file)
      return leaf
        ? namesOnPage(index, leaf).map((name) => `${typed}#${name}`)
        : [...index.byPath.keys(), ...index.byName.keys()].map((name) => name + id.slice(hash))
    })
  }

  href(target: TargetRecord): string {
    const home = this.#homeOf(target)
    const {id} = target
    const viewer = this.#viewer
    // What stands for a title has no id.
    if (!home || (home.leaf === viewer.home?.leaf && id)) return `#${id}`
    return (
      hrefOf(home.index, home.leaf, viewer.home?.leaf.entry.file ?? viewer.file) + (id && `#${id}`)
    )
  }

  get #viewer(): Borrower {
    return this.#borrower ?? {home: this.#home, file: this.#file}
  }

  borrow(target: TargetRecord): Loan | undefined {
    const home = this.#homeOf(target)
    // A lender borrows nothing, as two pages may repeat each other's elements.
    if (!home || this.#borrower) return undefined
    if (!this.#lenders.has(home))
      this.#lenders.set(home, renderFor(this.#viewer, home, this.shelf.reader))
    const lender = this.#lenders.get(home)
    const body = lender?.records.find(({id}) => id === target.id)?.item.body
    if (!lender || !body) return undefined
    const {definitions} = lender.page
    return {
      body,
      definitions,
      takesHtml: !this.survey.suite.mdx,
      rebase: (node) => rebase(node, home, this.#file, this.shelf.catalog.site)
    }
  }

  head(): TargetRecord | undefined {
    const home = this.#home
    return home && home.chapter === home.leaf.chapter ? home.leaf.head : undefined
  }

  targets(): TargetRecord[] {
    const indexed = this.#index?.records ?? []
    const twins = new Set(this.#home?.chapter?.records)
    if (!this.#own || !indexed.some((record) => twins.has(record))) return indexed
    const others = indexed.filter((record) => !twins.has(record))
    return [...others, ...this.#own.chapter.records].sort((a, b) => a.order - b.order)
  }
}
