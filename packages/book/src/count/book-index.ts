import {
  assignIds,
  type CollectedPage,
  type Names,
  type Step,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {slug} from 'github-slugger'
import type {BookFault, Outline} from '../outline/outline.js'
import {type Content, contentOf} from '../read/content.js'
import type {BookFiles} from '../read/files.js'
import {fromPlain} from '../read/plain-content.js'
import {type Entry, flatten} from './entry.js'
import {type Contents, layOut} from './layout.js'
import {withPartials} from './partials.js'
import {applyCount, type BookCount, countBook} from './steps.js'

/** A page, group or part in the index. */
export interface IndexedPage {
  entry: Entry
  /** What a reference to it as a whole leads to. */
  head: TargetRecord
  /** The page's own file, followed by its partials. */
  files: IndexedFile[]
  /** Its targets in reading order. */
  records: TargetRecord[]
  pages: IndexedPage[]
}

/** The numbered targets of a page or a partial. It is the `origin` of each of them. */
export interface IndexedFile {
  index: BookIndex
  page: IndexedPage
  file: string
  content: Content | undefined
  records: readonly TargetRecord[]
  names: Names
}

/** Where a target of the index is from. The targets of the page being compiled have no origin. */
export function originOf({origin}: Pick<TargetRecord, 'origin'>): IndexedFile | undefined {
  return origin as IndexedFile | undefined
}

/** The numbers and ids of all pages of a book. A change that another page could see makes a new one. */
export class BookIndex {
  /** The chapters and appendices. */
  readonly pages: IndexedPage[]
  readonly others: IndexedPage[]
  /** The book's targets in reading order. */
  readonly records: TargetRecord[]
  readonly idSteps: readonly Step[]
  readonly faults: readonly BookFault[]
  readonly byFile = new Map<string, IndexedFile>()
  readonly byPath = new Map<string, IndexedPage>()
  /** Pages by what their site calls them. */
  readonly byName = new Map<string, IndexedPage>()
  /** The numbered groups and parts that have no page, by the slugs of their labels. */
  readonly byLabel = new Map<string, TargetRecord>()
  /** Targets by the ids that authors wrote. */
  readonly byId: ReadonlyMap<string, TargetRecord[]>
  /** The same for the pages outside the book. */
  readonly byIdOutside: ReadonlyMap<string, TargetRecord[]>

  /** That of an empty page, which has the book's own settings. */
  readonly blank: Content
  readonly #counted = new Map<string, Content>()

  /** `blank` is an empty page of the book, and `partials` are those that count in place. */
  constructor(
    readonly outline: Outline,
    readonly files: BookFiles,
    blank: CollectedPage,
    readonly partials: ReadonlySet<string>
  ) {
    const contentFrom = fromPlain(blank)
    for (const [file, {content}] of files)
      if (content) this.#counted.set(file, contentFrom(content))
    this.blank = contentOf(blank, [])
    const contents = this.#contents()
    const layout = layOut(outline, contents)
    const counted = countBook(layout, contents)
    const add = (entry: Entry): IndexedPage => this.#addPage(entry, contents, counted)
    this.pages = [...layout.chapters, ...layout.appendices].map(add)
    this.others = layout.others.map(add)
    this.idSteps = counted.idSteps
    this.faults = faultsOf(outline, files)

    const inside = flatten(this.pages)
    this.records = inside.flatMap(({records}) => records)
    for (const [at, record] of this.records.entries()) record.order = at + 1
    this.byId = targetsById(inside)
    this.byIdOutside = targetsById(this.others)
  }

  /** Numbers a page that differs from its file, as if the book held it. The index stays as it is. */
  countInstead(file: string, own: Content): void {
    const contents = this.#contents(new Map([[file, own]]))
    const layout = layOut(this.outline, contents)
    const page = this.byFile.get(file)?.page.entry.node.file ?? file
    const entry = flatten(Object.values(layout).flat()).find(({node}) => node.file === page)
    if (entry) applyCount(own.records, own, entry, countBook(layout, contents))
  }

  #contents(instead?: ReadonlyMap<string, Content>): Contents {
    const pageOf = (file: string): Content | undefined =>
      instead?.get(file) ?? this.#counted.get(file)
    return {
      pageOf,
      partialOf: (file) => (this.partials.has(file) ? pageOf(file) : undefined),
      blank: this.blank
    }
  }

  #addPage(entry: Entry, contents: Contents, counted: BookCount): IndexedPage {
    const {partialOf} = contents
    const {node, content, standIn, shift} = entry
    const page: IndexedPage = {entry, head: entry.head, files: [], records: [], pages: []}
    const addFile = (file: string, own: Content | undefined): void => {
      const records = own?.records ?? []
      if (own) applyCount(records, own, entry, counted)
      const names = assignIds(records, own?.reservedIds ?? [])
      const indexed: IndexedFile = {index: this, page, file, content: own, records, names}
      for (const record of records) record.origin = indexed
      page.files.push(indexed)
      if (own) this.byFile.set(file, indexed)
      for (const {file: partial} of own?.inclusions ?? [])
        if (this.partials.has(partial)) addFile(partial, partialOf(partial))
    }
    addFile(node.file, content)

    page.head.origin ??= page.files[0]
    if (standIn) {
      page.head.tally = standIn.step && counted.tallies.get(standIn.step)
      page.head.topLevel = (this.blank.style.settings.topLevel ?? 1) - shift
    }
    // The heading on a part's own page says what the part's title does, so contents list only one.
    const [first] = node.type === 'part' ? entry.headings : []
    if (first?.item.depth === 1) first.item.listed = false
    page.records = [
      ...(standIn ? [page.head] : []),
      ...(content ? withPartials(content, 'records', ({records}) => records, partialOf) : [])
    ]
    if (content) this.#name(page)
    else if (page.head.number !== undefined) this.#nameByLabel(page)
    page.pages = entry.pages.map((child) => this.#addPage(child, contents, counted))
    return page
  }

  #nameByLabel({entry, head}: IndexedPage): void {
    const {title = '', names = []} = entry.node
    for (const id of [title, ...names].map((label) => slug(label).normalize()))
      if (id && !this.byLabel.has(id)) this.byLabel.set(id, head)
  }

  #name(page: IndexedPage): void {
    const {path, names = []} = page.entry.node
    this.byPath.set(path, page)
    for (const name of names) if (!this.byName.has(name)) this.byName.set(name, page)
  }
}

function targetsById(pages: readonly IndexedPage[]): Map<string, TargetRecord[]> {
  const byId = new Map<string, TargetRecord[]>()
  for (const {names} of pages.flatMap((page) => page.files)) {
    for (const [id, record] of names.explicit) byId.set(id, [...(byId.get(id) ?? []), record])
  }
  return byId
}

function faultsOf({faults, others}: Outline, files: BookFiles): BookFault[] {
  const outside = new Set(others)
  const ofFiles = [...files.values()].flatMap(
    ({node, error, matterError, matterRuleId}): BookFault[] => {
      if (outside.has(node) || !(error ?? matterError)) return []
      const reason = error
        ? `Cannot read the chapter \`${node.path}\`, so the book is numbered without it: ${error}`
        : `Cannot read all the front matter of \`${node.path}\`, so the page is numbered with the keys that can be read: ${matterError}`
      return [
        {ruleId: matterRuleId ?? 'unreadable-chapter', reason, isHint: !error, file: node.file}
      ]
    }
  )
  return [...faults, ...ofFiles]
}
