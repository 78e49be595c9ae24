import type {Page, PageValue} from '@remark-numbering/core'
import {
  type CollectedPage,
  type CountedPage,
  labelText,
  type Names,
  type OtherBody,
  type PageInBook,
  type PageSummary,
  type PhasesOf,
  type Placed,
  renderPageQuietly,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import {type IndexedFile, type IndexedPage, originOf} from '../count/book-index.js'
import type {OutlineSource} from '../outline/outline.js'
import {collectInclusions, type Inclusion} from '../read/imports.js'
import {type Source, sourceOf} from '../read/pipeline.js'
import type {Books} from '../update/books.js'
import {headingWithId, otherAnchorsOf} from './anchors.js'
import {countInBook, type Standing} from './count-page.js'
import type {FaultsFor} from './faults.js'
import {mentionKey, mentionsIn} from './mentions.js'
import {dataInBook, firstWithData} from './page-data.js'
import {findOnPage, hrefOf, namesOnPage, pageNamed} from './pages.js'
import {addressFrom} from './repeated-links.js'

interface Purpose {
  /** The scope of the page's book, where its file is in several. */
  scope?: string
  /** The page is rendered only so that this other one can repeat a block, with links that work there. */
  shownOn?: Standing | undefined
  /** These replace some of the book's own. */
  answers?: Partial<PageInBook>
  faultsFor?: FaultsFor
}

/** The book plugin's part in a page's phases. */
export function bookPhases(
  {site}: OutlineSource,
  booksOf: (page: CollectedPage) => Books,
  {scope, shownOn, answers, faultsFor}: Purpose
): PhasesOf {
  return (page, context) => {
    const inclusions: Inclusion[] = []
    return {
      collect: collectInclusions(context, site, inclusions),
      book(collected) {
        const books = booksOf(collected)
        const standing = countInBook(books, collected, inclusions, scope)
        for (const {ruleId, reason, isHint} of faultsFor?.(standing, collected) ?? [])
          page[isHint ? 'hint' : 'warn'](ruleId, reason)
        return Object.assign(new Lookup(books, collected, standing, shownOn), answers)
      },
      finish(book) {
        const head = book?.head()
        const data = page.file.data.numbering
        if (head && data) data.page = summarize(page, head)
      }
    }
  }
}

export function summarize(page: Page, head: TargetRecord): PageSummary {
  return {
    number: head.number ?? null,
    label: labelText(head) ?? null,
    title: toText(page.title(head))
  }
}

export function sourceOfFile(books: Books, {index, file}: IndexedFile): Source {
  return sourceOf(index.outline, index.files.get(file)?.node ?? {file}, books.textOf(file))
}

/** Renders the whole text of a book's file, and reports nothing. */
function renderFile(books: Books, indexed: IndexedFile, shownOn?: Standing): CountedPage {
  const phases = bookPhases(books.source, () => books, {
    scope: indexed.index.outline.scope,
    shownOn
  })
  return books.pipeline.run(sourceOfFile(books, indexed), renderPageQuietly, phases)
}

/** Answers one page's questions about the rest of its books. */
export class Lookup implements PageInBook {
  #otherAnchors: Set<string> | undefined
  readonly #rendered = new Map<IndexedFile, CountedPage>()

  constructor(
    readonly books: Books,
    readonly collected: CollectedPage,
    readonly standing: Standing,
    readonly shownOn?: Standing
  ) {}

  get isLoosePartial(): boolean {
    return Boolean(this.standing.isLoosePartial)
  }

  get names(): Names | undefined {
    return this.standing.names
  }

  find(id: string, origin: object | undefined, at: Placed | undefined): TargetRecord | undefined {
    const from = this.#fileOf({origin})
    const local = from && this.#onPage(from.page, id)
    if (local) return local
    const start = from ?? this.standing
    const hash = id.lastIndexOf('#')
    for (const index of this.books.reachedFrom(start.index)) {
      const [first, second] = index.byId.get(id) ?? []
      if (first && second && at) this.#warnOfTwo(id, [first, second], at)
      else if (first && at && index !== start.index) this.#hintAtOtherBooks(id, at)
      if (first) return first
      const name = hash < 0 ? id : id.slice(0, hash)
      const page = pageNamed(index, name, start.file || this.standing.file)
      if (page) return hash < 0 ? page.head : this.#onPage(page, id.slice(hash + 1))
    }
    // Pages outside the books have no order, so none of them goes first.
    const [only, another] = this.#allWith(id, 'byIdOutside', start.index)
    if (only) return another ? undefined : only
    const reached = [...this.books.reachedFrom(start.index)]
    return reached.map(({byLabel}) => byLabel.get(id)).find(Boolean)
  }

  findAnchor(id: string, at: Placed): TargetRecord | undefined {
    const {index, indexed} = this.standing
    // A link in a repeated block gets its address along with the block's other links.
    if (!index || this.shownOn) return undefined
    this.#otherAnchors ??= otherAnchorsOf(this.collected)
    if (this.#otherAnchors.has(id)) return undefined
    const local = indexed && this.#onPage(indexed.page, id)
    const targets = local ? [local] : this.#allWith(id, 'byId')
    if (new Set(targets.map((target) => originOf(target)?.file)).size > 1) {
      const reason = `Unexpected link to \`#${id}\`, which several pages have; it goes to the first, so rename one or put the page’s file before the \`#\``
      this.collected.page.hint('duplicate-id', reason, at)
    }
    return targets[0] ?? headingWithId(index, id)
  }

  isReferredTo({id}: TargetRecord): boolean {
    const {index, file} = this.standing
    const render = (indexed: IndexedFile): CountedPage => renderFile(this.books, indexed)
    return [...this.books.reachedFrom(index)].some((one) =>
      mentionsIn(this.books, one, render).has(mentionKey(file, id))
    )
  }

  adviceOn(id: string): string | undefined {
    const targets = this.#allWith(id, 'byIdOutside')
    if (targets.length < 2) return undefined
    return `; ${targets.length} pages outside the book have it, so write ${this.#spellings(id, targets)}`
  }

  idsLike(id: string): Iterable<string> {
    const hash = id.lastIndexOf('#')
    const typed = id.slice(0, hash)
    return [...this.books.reachedFrom(this.standing.index)].flatMap((index) => {
      if (hash < 0)
        return [index.byId, index.byIdOutside, index.byName, index.byLabel].flatMap((ids) => [
          ...ids.keys()
        ])
      const page = pageNamed(index, typed, this.standing.file)
      return page
        ? namesOnPage(page).map((name) => `${typed}#${name}`)
        : [...index.byPath.keys(), ...index.byName.keys()].map((name) => name + id.slice(hash))
    })
  }

  href(target: TargetRecord): string {
    const {hidden} = target.item
    const home = this.#fileOf(target)
    const to = hidden ? home && firstWithData(home.index, hidden.shownBy) : home
    if (hidden && !to) return ''
    const {indexed, file} = this.shownOn ?? this.standing
    // What stands for a title has no id.
    const {id} = target
    if (!to || (to.page === indexed?.page && id)) return `#${id}`
    return hrefOf(to.index, to.page, indexed?.page.entry.node.file ?? file) + (id && `#${id}`)
  }

  otherBook(target: TargetRecord): string | undefined {
    const [from, to] = [(this.shownOn ?? this.standing).indexed, originOf(target)]
    const isInside = ({index, page}: IndexedFile): boolean => !index.others.includes(page)
    const isOther = from && to && from.index !== to.index && isInside(from) && isInside(to)
    return isOther ? to.index.outline.name : undefined
  }

  bodyOf(target: TargetRecord): OtherBody | undefined {
    const origin = this.#fileOf(target)
    // Two pages may repeat each other's blocks, so a page that is rendered for another repeats none.
    if (!origin || this.shownOn) return undefined
    const other = this.#rendered.get(origin) ?? renderFile(this.books, origin, this.standing)
    this.#rendered.set(origin, other)
    const body = other.records.find(({id}) => id === target.id)?.item.body
    return (
      body && {
        body,
        definitions: other.page.definitions,
        takesHtml: !this.collected.suite.mdx,
        addressOf: (node) => addressFrom(this.standing.file, node, origin, this.books.source.site)
      }
    )
  }

  head(): TargetRecord | undefined {
    const {indexed} = this.standing
    return indexed && indexed === indexed.page.files[0] ? indexed.page.head : undefined
  }

  /** The page's own targets take the place of their copies in the index. */
  targets(): TargetRecord[] {
    const {index, indexed, names} = this.standing
    const all = index?.records ?? []
    const copies = new Set(indexed?.records)
    const others = all.filter((record) => !copies.has(record))
    if (!names || others.length === all.length) return all
    return [...others, ...this.collected.records].sort((a, b) => a.order - b.order)
  }

  data(key: string): PageValue[] {
    return dataInBook(this.standing, this.collected.elements.data, key)
  }

  #fileOf(target: Pick<TargetRecord, 'origin'>): IndexedFile | undefined {
    return originOf(target) ?? this.standing.indexed
  }

  #onPage(page: IndexedPage, name: string): TargetRecord | undefined {
    const {indexed, names} = this.standing
    return (page === indexed?.page ? names?.all.get(name) : undefined) ?? findOnPage(page, name)
  }

  #allWith(id: string, where: 'byId' | 'byIdOutside', from = this.standing.index): TargetRecord[] {
    return [...this.books.reachedFrom(from)].flatMap((index) => index[where].get(id) ?? [])
  }

  /** References that lead from this page to the first few of these targets. */
  #spellings(id: string, targets: readonly TargetRecord[]): string {
    const spellings = targets.slice(0, 3).map((target) => {
      const {path = '', names = []} = originOf(target)?.page.entry.node ?? {}
      // Two books may have the same path.
      const works = (name: string): boolean =>
        this.find(`${name}#${id}`, undefined, undefined) === target
      return `\`:ref[${[...names, path].find(works) ?? path}#${id}]\``
    })
    return new Intl.ListFormat('en-GB', {type: 'disjunction'}).format(spellings)
  }

  #hintAtOtherBooks(id: string, at: Placed): void {
    const targets = this.#allWith(id, 'byId')
    // A file may be in several books.
    if (new Set(targets.map((target) => originOf(target)?.file)).size < 2) return
    const reason = `Unexpected reference to \`${id}\`, which several other books have; it goes to the first, so rename one or write ${this.#spellings(id, targets)}`
    this.collected.page.hint('duplicate-id', reason, at)
  }

  #warnOfTwo(id: string, targets: readonly TargetRecord[], at: Placed): void {
    const [one, other] = targets.map((target) => originOf(target)?.page.entry.node.path)
    const reason = `Unexpected reference to \`${id}\`, which both \`${one}\` and \`${other}\` have; it goes to the first, so rename one or write \`:ref[${other}#${id}]\``
    this.collected.page.warn('duplicate-id', reason, at)
  }
}
