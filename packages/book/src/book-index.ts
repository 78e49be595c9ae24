import {createHash} from 'node:crypto'
import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {
  applyTallies,
  assignIds,
  count,
  decodeText,
  type Step,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {allRecords, type Chapter} from './chapter.js'
import {type Listing, listFiles} from './files.js'
import type {BookSettings} from './options.js'

/** What the page being compiled lends the index to read other pages with. */
export interface Reader {
  read(name: string, source: string): Chapter
  skips(name: string): boolean
  outlineKey: string | undefined
}

interface Entry {
  /** Empty while the file is so new that another write could share its timestamp. */
  stamp: string
  hash: string
  chapter?: Chapter
  error?: string
}

/** Checking this few files for each page costs less than compiling it. */
const alwaysChecked = 12
const minQuietMs = 500
const timestampGrainMs = 50

/** The numbers and ids of all pages of a book, kept in step with its files. */
export class BookIndex {
  /** The readable chapters, in order. */
  chapters = new Map<string, Chapter>()
  /** Targets by the ids that authors wrote. */
  byId = new Map<string, TargetRecord[]>()
  listing: Listing = {chapters: [], appendices: [], unmatched: []}
  faults: Array<{ruleId: string; reason: string}> = []

  #entries = new Map<string, Entry>()
  #compiled = new Set<string>()
  #checkedUntil = 0

  constructor(readonly settings: BookSettings) {}

  /**
   * Checks the files once a build rather than once a page. A page that comes round again starts a
   * new build; otherwise checks are spaced to take a fiftieth of the time at most.
   */
  visit(compilation: string, reader: Reader): void {
    const isDue =
      this.#entries.size <= alwaysChecked ||
      this.#compiled.has(compilation) ||
      performance.now() > this.#checkedUntil
    if (this.#compiled.has(compilation)) this.#compiled.clear()
    this.#compiled.add(compilation)
    if (isDue) this.#refresh(reader)
  }

  /** Checks one file, and all if that one has changed. */
  recheck(name: string, reader: Reader): void {
    const entry = this.#load(name, reader)
    if (entry.hash === this.#entries.get(name)?.hash) return
    this.#entries.set(name, entry)
    this.#refresh(reader, true)
  }

  #refresh(reader: Reader, hasChanged = false): void {
    const started = performance.now()
    const listing = listFiles(this.settings, reader.skips)
    const listingMs = performance.now() - started
    const previous = this.#entries
    const entries = new Map(
      [...listing.chapters, ...listing.appendices].map((name) => [name, this.#load(name, reader)])
    )
    const isSame =
      !hasChanged &&
      JSON.stringify(listing) === JSON.stringify(this.listing) &&
      [...entries].every(
        ([name, {chapter, error}]) =>
          chapter === previous.get(name)?.chapter && error === previous.get(name)?.error
      )

    this.#entries = entries
    this.listing = listing
    if (!isSame) this.#rebuild(reader.outlineKey)
    const checkMs = isSame ? performance.now() - started : listingMs
    this.#checkedUntil = performance.now() + Math.max(minQuietMs, checkMs * 50)
  }

  #load(name: string, reader: Reader): Entry {
    const known = this.#entries.get(name)
    const file = path.resolve(this.settings.root, name)
    const entry: Entry = {stamp: '', hash: ''}
    try {
      const {ino, size, mtimeMs, ctimeMs} = statSync(file)
      const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`
      if (known?.stamp === stamp) return known
      const bytes = readFileSync(file)
      entry.stamp = Date.now() - ctimeMs > timestampGrainMs ? stamp : ''
      entry.hash = createHash('sha1').update(bytes).digest('base64')
      if (known?.hash === entry.hash) return {...known, ...entry}
      return {...entry, chapter: reader.read(name, decodeText(bytes))}
    } catch (error) {
      const {message, line} = error as Error & {line?: number}
      return {
        ...entry,
        error: `${line ? `line ${line}: ` : ''}${message.split('\n')[0]?.replace(file, name)}`
      }
    }
  }

  #rebuild(outlineKey: string | undefined): void {
    this.chapters = new Map()
    this.byId = new Map()
    this.faults = this.listing.unmatched.map((pattern) => ({
      ruleId: 'empty-pattern',
      reason: `The book’s pattern \`${pattern}\` matches no file in \`${path.relative('.', this.settings.root) || '.'}\`; mend or remove it`
    }))
    for (const [name, {chapter, error}] of this.#entries) {
      if (chapter) this.chapters.set(name, chapter)
      else
        this.faults.push({
          ruleId: 'unreadable-chapter',
          reason: `Cannot read the chapter \`${name}\`, so the book is numbered without it: ${error}`
        })
    }

    const tallies = count(this.steps(this.chapters, outlineKey))
    let order = 0
    for (const chapter of this.chapters.values()) {
      const records = allRecords(chapter)
      applyTallies(records, tallies)
      chapter.names = assignIds(chapter.records, chapter.reservedIds)
      for (const record of records) Object.assign(record, {chapter: chapter.path, order: ++order})
      for (const [id, record] of chapter.names.explicit) {
        const owners = this.byId.get(id) ?? []
        this.byId.set(id, owners)
        owners.push(record)
      }
    }
  }

  /** The steps of the chapters, joined in the book's order. */
  steps(chapters: ReadonlyMap<string, Chapter>, outlineKey: string | undefined): Step[] {
    const present = (names: string[]): Chapter[] =>
      names.flatMap((name) => chapters.get(name) ?? [])
    const [main, lettered] = [present(this.listing.chapters), present(this.listing.appendices)]
    const mainSteps = main.flatMap(({steps}) => steps)
    const isLettered = mainSteps.some(({type}) => type === 'appendix')
    const appendix: Step[] = outlineKey && !isLettered ? [{type: 'appendix', key: outlineKey}] : []
    return [
      ...((main[0] ?? lettered[0])?.bookStart ?? []),
      ...mainSteps,
      ...appendix,
      ...lettered.flatMap(({steps}) => steps)
    ]
  }
}
