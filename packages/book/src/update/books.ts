import {existsSync, readFileSync} from 'node:fs'
import {decodeText} from '@remark-numbering/core/internal'
import type {BookIndex} from '../count/book-index.js'
import type {Outline, OutlineNode, OutlineSource} from '../outline/outline.js'
import {fileKey, inRealFolder, nearestAbove} from '../paths.js'
import type {Pipeline} from '../read/pipeline.js'
import {Book} from './book.js'

/** The book that a file is compiled with, and the file as that book knows it. */
export interface Location {
  book: Book | undefined
  file: string
  /** Missing for a file that no book lists or imports. */
  role: 'page' | 'partial' | undefined
}

/** The books of a pipeline. They never look for changes: whoever knows of one calls `changed`. */
export class Books {
  /** A page counts only once it has been given to `read`, so that a big book can be read in steps. */
  skipsUnread = false
  #books: Book[] = []
  #isListed = false
  #indexes = new Map<Book, BookIndex>()
  #uses: Map<string, number> | undefined

  constructor(
    readonly source: OutlineSource,
    public pipeline: Pipeline,
    readonly unsaved = new Map<string, string>()
  ) {}

  get all(): readonly Book[] {
    if (!this.#isListed) this.#list()
    return this.#books
  }

  /** Says that a file was edited, added or removed. Without a file, anything may have changed. */
  changed(file?: string): void {
    const isEdited = file !== undefined && existsSync(file) && this.#edited(inRealFolder(file))
    if (!isEdited) this.#isListed = false
    this.#dropIndexes()
  }

  read(book: Book, page: OutlineNode): void {
    book.file(page)
    this.#dropIndexes()
  }

  /** Lets an editor's text stand for a file. Without a text, what is on disk holds again. */
  setUnsaved(file: string, text: string | undefined): void {
    const real = inRealFolder(file)
    if (text === undefined) this.unsaved.delete(fileKey(real))
    else this.unsaved.set(fileKey(real), text)
    this.#edited(real)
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

  /** Gives whether any book has the file. */
  #edited(file: string): boolean {
    return this.#books.filter((book) => book.changed(file)).length > 0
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
