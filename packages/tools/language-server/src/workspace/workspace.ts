import path from 'node:path'
import {setImmediate as nextTurn} from 'node:timers/promises'
import {recordFolder, Watcher} from '@remark-numbering/site-kit'
import {BookSet} from './book-set.js'
import type {Folders} from './folders.js'
import {type ReadConfig, readSetup} from './setup.js'
import {configSource, foldersAbove, type Source, sourceOf} from './sources.js'

export interface Options {
  /** The config of all files, in place of one that is looked for. */
  config?: string | undefined
  readConfig: ReadConfig
}

/** A small book is read whole before the first answer. After that, a request waits one step at most. */
const firstStepMs = 250
const stepMs = 20

/** Folders, pages and configs. */
const telling = /^[^.]*$|\.(?:mdx?|markdown|[qr]md|qd|ya?ml|toml|json)$/i

const noConfig: ReadConfig = () => ({books: [], preset: {}, pandoc: false, quarkdown: false})

/** The open texts, and the books that they are in. */
export class Workspace {
  readonly texts = new Map<string, string>()
  /** Why a config or a record cannot be read, by its path. */
  readonly faults = new Map<string, string>()
  #sets = new Map<string, BookSet>()
  readonly #sources = new Map<string, Source>()
  /** Most editors do not report changes on disk. */
  readonly #watcher = new Watcher((name) => {
    if (!name || telling.test(name)) this.changedOnDisk()
  })
  #isStale = false
  #isReading = false

  /** `onChange` is called when answers that were given may no longer hold. */
  constructor(
    readonly options: Options,
    readonly folders: Folders,
    readonly onChange: () => void
  ) {}

  /** Without a text, the file is closed. */
  setText(file: string, text: string | undefined): void {
    const isNew = !this.texts.has(file)
    if (text === undefined) this.texts.delete(file)
    else this.texts.set(file, text)
    for (const set of this.#sets.values()) set.setUnsaved(file, text)
    // It may be in a folder that nothing watches yet.
    const sets = [...this.#sets.values()]
    if (isNew && !sets.some(({books}) => books.locate(file).role)) this.#isStale = true
  }

  changedOnDisk(): void {
    this.#isStale = true
    this.onChange()
  }

  /** The books that a file is compiled with. */
  setOf(file: string): BookSet {
    this.#refresh()
    const source = this.sourceOf(file)
    const known = this.#sets.get(source.path)
    return known ?? this.#start(this.#open(source))
  }

  /** The books of the open files, or else of the editor's folders, once they are read. */
  async allRead(): Promise<BookSet[]> {
    const inFolders = this.folders.all.map((folder) => path.join(folder, 'index.md'))
    const files = this.texts.size > 0 ? [...this.texts.keys()] : inFolders
    return [...new Set(await Promise.all(files.map((file) => this.when(file, () => false))))]
  }

  sourceOf(file: string): Source {
    const {config} = this.options
    const source =
      this.#sources.get(file) ??
      (config ? configSource(path.resolve(config)) : sourceOf(file, this.folders.around(file)))
    this.#sources.set(file, source)
    return source
  }

  /** Gives a file's books once they are read, or as soon as they are ready. */
  async when(file: string, isReady: (set: BookSet) => boolean): Promise<BookSet> {
    for (let set = this.setOf(file); ; set = this.setOf(file)) {
      if (set.isRead || isReady(set)) return set
      await nextTurn()
    }
  }

  /** A source that is broken leaves its books as they were, or else its pages alone. */
  #open(source: Source, last?: BookSet): BookSet {
    const deep =
      source.kind === 'folder' && !this.folders.all.includes(source.folder) ? 0 : undefined
    try {
      const setup = readSetup(source, this.options.readConfig, deep)
      const set = last?.update(setup) ? last : new BookSet(source, setup)
      this.faults.delete(source.path)
      return set
    } catch (error) {
      this.faults.set(source.path, error instanceof Error ? error.message : String(error))
      last?.check()
      return last ?? new BookSet(source, readSetup({...source, kind: 'folder'}, noConfig, deep))
    }
  }

  #start(set: BookSet, isNew = true): BookSet {
    this.#sets.set(set.source.path, set)
    if (isNew) for (const [file, text] of this.texts) set.setUnsaved(file, text)
    set.readFor(firstStepMs, [...this.texts.keys()])
    this.#watch()
    if (!set.isRead && !this.#isReading) void this.#readOn()
    return set
  }

  /** Looks at the disk again, if anything has changed there. */
  #refresh(): void {
    if (!this.#isStale) return
    this.#isStale = false
    const earlier = this.#sets
    this.#sets = new Map()
    this.#sources.clear()
    this.faults.clear()
    for (const source of Array.from(this.texts.keys(), (file) => this.sourceOf(file))) {
      if (this.#sets.has(source.path)) continue
      const last = earlier.get(source.path)
      const set = this.#open(source, last)
      this.#start(set, set !== last)
    }
  }

  async #readOn(): Promise<void> {
    this.#isReading = true
    for (;;) {
      await nextTurn()
      const set = [...this.#sets.values()].find(({isRead}) => !isRead)
      if (!set) break
      set.readFor(stepMs, [...this.texts.keys()])
    }
    this.#isReading = false
    this.#watch()
    this.onChange()
  }

  #watch(): void {
    const ofSets = [...this.#sets.values()].flatMap((set) => [
      set.source.folder,
      path.join(set.source.folder, recordFolder),
      ...set.books.all.map(({root}) => root),
      ...Array.from(set.files(), (file) => path.dirname(file))
    ])
    const above = [...this.texts.keys()].flatMap((file) =>
      foldersAbove(file, this.folders.around(file) ?? path.dirname(file))
    )
    // Where the system has no watchers to spare, saving a file still tells.
    this.#watcher.watch([...ofSets, ...above])
  }
}
