import {existsSync, readFileSync} from 'node:fs'
import {decodeText} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import type {BookIndex} from '../count/book-index.js'
import type {Outline, OutlineNode, OutlineSource} from '../outline/outline.js'
import {fileKey, inRealFolder, nearestAbove} from '../paths.js'
import {idlePipeline, type Pipeline} from '../read/pipeline.js'
import {Book} from './book.js'

/** The book that a file is compiled with, and the file as that book knows it. */
export interface Location {
  book: Book | undefined
  file: string
  /** Missing for a file that no book lists or imports. */
  role: 'page' | 'partial' | undefined
}

/**
 * The index of some books. It watches nothing: its owner calls `update`, and what that has
 * made stale is read and counted again when it is next asked for.
 */
export class Books {
  /** A page counts only once it has been given to `read`, so that a big book can be read in steps. */
  skipsUnread = false
  #pipeline: Pipeline | undefined
  #books: Book[] = []
  #isListed = false
  #indexes = new Map<Book, BookIndex>()
  #uses: Map<string, number> | undefined

  /** `unsaved` has an editor's texts, by the keys of their files. */
  constructor(
    readonly source: OutlineSource,
    readonly unsaved = new Map<string, string>()
  ) {}

  /** Names the processor that reads the files, unless one has been named. It has the books' plugin. */
  readWith(processor: Processor): this {
    this.#pipeline ??= idlePipeline(processor, this.source)
    return this
  }

  get pipeline(): Pipeline {
    if (!this.#pipeline) throw new Error('Expected a processor to read the books with')
    return this.#pipeline
  }

  set pipeline(pipeline: Pipeline) {
    this.#pipeline = pipeline
  }

  /**
   * Says that a file was edited, added or removed, or without one that anything may have changed.
   * An editor's `unsaved` text stands for the file until the file is next given without one.
   */
  update(file?: string, unsaved?: string): void {
    const real = file && inRealFolder(file)
    if (real && unsaved !== undefined) this.unsaved.set(fileKey(real), unsaved)
    const wasUnsaved = real && (unsaved !== undefined || this.unsaved.delete(fileKey(real)))
    const isKnown = real && this.#books.filter((book) => book.changed(real)).length > 0
    // Only a file on disk can change which files there are.
    if (!wasUnsaved && !(isKnown && existsSync(real))) this.#isListed = false
    this.#dropIndexes()
  }

  /** Whether a file is no longer what was read, although nobody has said so. */
  isBehind(file: string): boolean {
    const real = inRealFolder(file)
    return this.#isListed && this.#books.some((book) => book.isBehind(real))
  }

  get all(): readonly Book[] {
    if (!this.#isListed) this.#list()
    return this.#books
  }

  /** Each book, counted. */
  get indexes(): BookIndex[] {
    return this.all.map((book) => this.indexOf(book))
  }

  read(book: Book, page: OutlineNode): void {
    book.file(page)
    this.#dropIndexes()
  }

  /** The whole text of a file, saved or not. */
  textOf(file: string): string {
    return this.unsaved.get(fileKey(file)) ?? decodeText(readFileSync(file))
  }

  indexOf(book: Book): BookIndex {
    let index = this.#indexes.get(book)
    if (!index) {
      // A partial that is shown twice would need two numbers.
      const partials = [...book.files()]
        .filter(([file, {isPartial}]) => isPartial && this.#usesOf(file) === 1)
        .map(([file]) => file)
        .filter((file) => !this.all.some(({listed}) => listed.has(fileKey(file))))
      index = book.index(new Set(partials))
      this.#indexes.set(book, index)
    }
    return index
  }

  /** A book, and then the others that its references can reach. Each is read only when it is reached. */
  *reachedFrom(first: BookIndex | undefined): Generator<BookIndex> {
    if (!first) return
    yield first
    const own = first.outline.scope
    for (const scope of new Set([own, ...(this.source.site?.scopesFrom?.(own) ?? [])])) {
      for (const book of this.all)
        if (book.outline !== first.outline && book.outline.scope === scope) yield this.indexOf(book)
    }
  }

  /** A path may reach a book through a symbolic link, and a page may be one. */
  locate(given: string, scope?: string): Location {
    const books = this.all.filter(({outline}) => scope === undefined || outline.scope === scope)
    const listed = (path: string): Location | undefined => {
      const key = fileKey(path)
      const book = books.find((candidate) => candidate.listed.has(key))
      return book && {book, file: book.listed.get(key) ?? path, role: 'page'}
    }
    const direct = listed(given)
    if (direct) return direct
    const file = inRealFolder(given)
    const page = listed(file)
    if (page) return page
    const importer = books.find((book) => book.files().has(file))
    const book = importer ?? nearestAbove(books, file) ?? books[0]
    return {book, file, role: importer && 'partial'}
  }

  #dropIndexes(): void {
    this.#indexes = new Map()
    this.#uses = undefined
  }

  /** Asks for the outlines again. A book that is still there keeps what it has read. */
  #list(): void {
    const earlier = new Set(this.#books)
    this.#books = this.source.outlines(this.pipeline.current.host).map((outline) => {
      const book = [...earlier].find((candidate) => isSameBook(candidate.outline, outline))
      if (!book) return new Book(outline, this)
      earlier.delete(book)
      book.restart(outline)
      return book
    })
    this.#isListed = true
  }

  /** How often a file is shown. A page that several books have counts once. */
  #usesOf(file: string): number {
    if (!this.#uses) {
      const uses = new Map<string, number>()
      for (const {content} of new Map(this.all.flatMap((book) => [...book.files()])).values()) {
        for (const at of content?.inclusions ?? []) uses.set(at.file, (uses.get(at.file) ?? 0) + 1)
      }
      this.#uses = uses
    }
    return this.#uses.get(file) ?? 0
  }
}

function isSameBook(a: Outline, b: Outline): boolean {
  const isSamePage = a.shape !== 'article' || a.chapters[0]?.file === b.chapters[0]?.file
  return a.scope === b.scope && a.lang === b.lang && a.root === b.root && isSamePage
}
