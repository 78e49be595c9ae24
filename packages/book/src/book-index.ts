import path from 'node:path'
import {
  assignIds,
  count,
  type Names,
  type Step,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {type Chapter, isPerPage} from './chapter.js'
import {applyCount, type BookCount, countBook, type PartialOf, recordsOf} from './counting.js'
import {flatten, type Layout, type Leaf, layOut} from './layout.js'
import type {Plan} from './plan.js'
import type {Readings} from './readings.js'

/** Where some targets stand: a page, a partial in its page, a group or a part. */
export interface Home {
  index: BookIndex
  leaf: Leaf
  file: string
  chapter: Chapter | undefined
  names: Names | undefined
}

/** The numbers and ids of all pages of a book, as its files were at one time. */
export class BookIndex {
  readonly layout: Layout
  readonly idSteps: readonly Step[]
  /** The book's targets in reading order. */
  readonly records: TargetRecord[] = []
  /** By the `chapter` of their targets. */
  readonly homes = new Map<string, Home>()
  /** Each page's home, followed by those of its partials. */
  readonly pages = new Map<Leaf, Home[]>()
  readonly byFile = new Map<string, Home>()
  readonly byPath = new Map<string, Leaf>()
  /** Pages by what their site calls them. */
  readonly byName = new Map<string, Leaf>()
  /** Targets by the ids that authors wrote. */
  readonly byId = new Map<string, TargetRecord[]>()

  /** `blank` is an empty page of the book, and `partials` are those that count in place. */
  constructor(
    readonly id: number,
    readonly plan: Plan,
    readonly readings: Readings,
    readonly blank: Chapter,
    readonly partials: ReadonlySet<string>
  ) {
    const {layout, tallies, idSteps, partialOf} = this.#count((file) => readings.get(file)?.chapter)
    this.layout = layout
    this.idSteps = idSteps
    const inside = flatten([...layout.chapters, ...layout.appendices])
    for (const leaf of [...inside, ...layout.others]) {
      const homes = this.#settle(leaf, leaf.entry.file, leaf.chapter)
      this.pages.set(leaf, homes)
      for (const home of homes) this.#number(home, tallies)
      this.#name(leaf)
    }
    for (const leaf of inside) {
      for (const record of recordsOf(leaf, partialOf)) record.order = this.records.push(record)
      for (const {names} of this.pages.get(leaf) ?? []) {
        for (const [id, record] of names?.explicit ?? [])
          this.byId.set(id, [...(this.byId.get(id) ?? []), record])
      }
    }
  }

  get faults(): Array<{ruleId: string; reason: string}> {
    const folder = path.relative('.', this.plan.root) || '.'
    const unread = [...this.readings.values()].filter(({error}) => error)
    return [
      ...this.plan.unmatched.map((pattern) => ({
        ruleId: 'empty-pattern',
        reason: `The book’s pattern \`${pattern}\` matches no file in \`${folder}\`; mend or remove it`
      })),
      ...unread
        .filter(({page}) => !this.plan.others.includes(page))
        .map(({page, error}) => ({
          ruleId: 'unreadable-chapter',
          reason: `Cannot read the chapter \`${page.path}\`, so the book is numbered without it: ${error}`
        }))
    ]
  }

  /** Numbers a file that differs from the index, as if the book held it. */
  countInstead(file: string, own: Chapter): void {
    const {layout, tallies} = this.#count((other) =>
      other === file ? own : this.readings.get(other)?.chapter
    )
    const page = this.byFile.get(file)?.leaf.entry.file ?? file
    const leaves = flatten([...layout.chapters, ...layout.appendices, ...layout.others])
    const leaf = leaves.find(({entry}) => entry.file === page)
    if (leaf) applyCount(own, withOwnCounts(own, tallies, leaf), leaf)
  }

  #count(chapterOf: PartialOf): BookCount & {layout: Layout; partialOf: PartialOf} {
    const partialOf: PartialOf = (file) => (this.partials.has(file) ? chapterOf(file) : undefined)
    const layout = layOut(this.plan, chapterOf, this.blank.style)
    return {layout, partialOf, ...countBook(layout, partialOf, this.blank)}
  }

  #settle(leaf: Leaf, file: string, chapter: Chapter | undefined): Home[] {
    const home: Home = {index: this, leaf, file, chapter, names: undefined}
    const key = `${this.id} ${this.homes.size}`
    this.homes.set(key, home)
    if (chapter) this.byFile.set(file, home)
    if (chapter === leaf.chapter) leaf.head.chapter = key
    for (const record of chapter?.records ?? []) record.chapter = key
    const included = chapter?.inclusions.filter((at) => this.partials.has(at.file)) ?? []
    return [
      home,
      ...included.flatMap((at) => this.#settle(leaf, at.file, this.readings.get(at.file)?.chapter))
    ]
  }

  #number(home: Home, tallies: Tallies): void {
    const {leaf, chapter} = home
    if (leaf.opening) {
      leaf.opening.tally = leaf.opening.step && tallies.get(leaf.opening.step)
      leaf.opening.topLevel = (this.blank.style.settings.topLevel ?? 1) - leaf.shift
    }
    if (!chapter) return
    applyCount(chapter, withOwnCounts(chapter, tallies, leaf), leaf)
    home.names = assignIds(chapter.records, chapter.reservedIds)
  }

  #name(leaf: Leaf): void {
    if (!leaf.chapter) return
    this.byPath.set(leaf.entry.path, leaf)
    for (const name of leaf.entry.names ?? [])
      if (!this.byName.has(name)) this.byName.set(name, leaf)
  }
}

type Tallies = ReturnType<typeof count>

/** Adds what a partial counts for itself. */
function withOwnCounts(chapter: Chapter, tallies: Tallies, leaf: Leaf): Tallies {
  if (chapter === leaf.chapter) return tallies
  const own = count(chapter.steps.filter(({key}) => isPerPage(chapter.style, key)))
  for (const [step, tally] of own) tallies.set(step, tally)
  return tallies
}
