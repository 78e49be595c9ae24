import {Book} from './book.js'
import type {BookIndex, Home} from './book-index.js'
import {fileKey, inRealFolder, nearestAbove} from './paths.js'
import type {Catalog} from './plan.js'
import type {Reader} from './reader.js'

/** Checking this few files for each page costs less than compiling it. */
const alwaysChecked = 12
const minQuietMs = 500

/** The book that a file is compiled with, and the file as that book knows it. */
export interface Location {
  book: Book | undefined
  file: string
  role: 'page' | 'partial' | undefined
}

/** The books of a pipeline. */
export class Shelf {
  books: Book[] = []
  /** Reads the files. Each page lends its own pipeline, unless an integration has lent one. */
  reader!: Reader
  /** That pipeline has compiled a page of these books. */
  hasCompiled = false

  #indexes = new Map<Book, BookIndex>()
  #uses: Map<string, number> | undefined
  #compiled = new Set<string>()
  #checkedAt = Number.NEGATIVE_INFINITY
  #listingMs = 0

  constructor(readonly catalog: Catalog) {}

  /**
   * Checks the files once a build rather than once a page. A page that comes round again starts a
   * new build; otherwise checks are spaced to take a fiftieth of the time at most.
   */
  visit(compilation: string): void {
    const total = (of: (book: Book) => number): number =>
      this.books.reduce((sum, book) => sum + of(book), 0)
    const quietMs = Math.max(minQuietMs, (this.#listingMs + total((book) => book.checkMs)) * 50)
    const isDue =
      total((book) => book.files.size) <= alwaysChecked ||
      this.#compiled.has(compilation) ||
      performance.now() > this.#checkedAt + quietMs
    if (this.#compiled.has(compilation)) this.#compiled.clear()
    this.#compiled.add(compilation)
    if (isDue) this.refresh()
  }

  refresh(): void {
    const started = performance.now()
    const spare = new Set(this.books)
    this.books = this.catalog.plans(this.reader.host).map((plan) => {
      const isFor = ({plan: {scope, lang, root}}: Book): boolean =>
        scope === plan.scope && lang === plan.lang && root === plan.root
      const book = [...spare].find(isFor) ?? new Book()
      spare.delete(book)
      book.follow(plan)
      return book
    })
    this.#indexes = new Map()
    this.#uses = undefined
    this.#checkedAt = performance.now()
    this.#listingMs = this.#checkedAt - started
  }

  indexOf(book: Book): BookIndex {
    let index = this.#indexes.get(book)
    if (!index) {
      const partials = [...book.read(this.reader)]
        .filter(([file, {isPartial}]) => isPartial && this.#usesOf(file) === 1)
        .map(([file]) => file)
        .filter((file) => !this.books.some(({files}) => files.has(fileKey(file))))
      index = book.index(this.reader, new Set(partials))
      this.#indexes.set(book, index)
    }
    return index
  }

  /** The home of the targets with this `chapter`. */
  homeOf(key: string): Home | undefined {
    const book = this.books.find(({id}) => id === Number.parseInt(key, 10))
    return book && this.indexOf(book).homes.get(key)
  }

  /** A path may reach a book through a link, and a chapter may be one. */
  locate(given: string, scope: string | undefined): Location {
    const books = this.books.filter(({plan}) => scope === undefined || plan.scope === scope)
    const listed = (path: string): Location | undefined => {
      const key = fileKey(path)
      const book = books.find(({files}) => files.has(key))
      return book && {book, file: book.files.get(key) ?? path, role: 'page'}
    }
    const direct = listed(given)
    if (direct) return direct
    const file = inRealFolder(given)
    const page = listed(file)
    if (page) return page

    const importer = books.find((book) => book.read(this.reader).has(file))
    const book = importer ?? nearestAbove(books, file) ?? books[0]
    return {book, file, role: importer && 'partial'}
  }

  /** How often a file is shown. A page that several books have counts once. */
  #usesOf(file: string): number {
    if (!this.#uses) {
      const uses = new Map<string, number>()
      const readings = new Map(this.books.flatMap((book) => [...book.read(this.reader)]))
      for (const {chapter} of readings.values()) {
        for (const at of chapter?.inclusions ?? []) uses.set(at.file, (uses.get(at.file) ?? 0) + 1)
      }
      this.#uses = uses
    }
    return this.#uses.get(file) ?? 0
  }
}
