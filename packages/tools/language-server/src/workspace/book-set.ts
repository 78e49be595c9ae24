import path from 'node:path'
import {type Book, type Books, fileKey, openBooks, pluginOf} from '@remark-numbering/book/internal'
import {PageView} from '../page/view.js'
import {Mentioned} from './mentioned.js'
import {processorFor} from './processor.js'
import type {Setup} from './setup.js'
import type {Source} from './sources.js'

/** The books of one config, site or folder. Their pages are read in steps, between requests. */
export class BookSet {
  readonly books: Books
  readonly #mentioned: Mentioned
  #setup: Setup
  #views = new Map<string, PageView | Error>()

  /** Throws if the options are wrong. */
  constructor(
    readonly source: Source,
    setup: Setup
  ) {
    this.#setup = setup
    const {reading, site} = setup
    const from =
      reading.books.length > 0
        ? reading.books.map(({options}) => options)
        : {...site, books: () => this.#setup.site.books()}
    this.books = openBooks(from, reading.isAlone ? {includeRoot: source.folder} : {})
    this.books.readWith(processorFor(reading).use([pluginOf(this.books)]))
    this.books.skipsUnread = true
    this.#mentioned = new Mentioned(this.books)
  }

  get reading(): Setup['reading'] {
    return this.#setup.reading
  }

  /** Takes newer outlines. `false` if pages would be read in another way. */
  update(setup: Setup): boolean {
    if (JSON.stringify(setup.reading) !== JSON.stringify(this.reading)) return false
    this.#setup = setup
    this.check()
    return true
  }

  /** Has all files checked for changes on disk. */
  check(): void {
    this.books.update()
    this.#views.clear()
  }

  setUnsaved(file: string, text: string | undefined): void {
    this.books.update(file, text)
    this.#views.clear()
  }

  /** Gives what some texts would lead to, and leaves the books as they were. */
  withTexts<Result>(texts: ReadonlyMap<string, string>, run: () => Result): Result {
    const before = Array.from(
      texts.keys(),
      (file) => [file, this.books.unsaved.get(fileKey(file))] as const
    )
    try {
      for (const [file, text] of texts) this.setUnsaved(file, text)
      return run()
    } finally {
      for (const [file, text] of before) this.setUnsaved(file, text)
    }
  }

  get isRead(): boolean {
    return this.books.all.every((book) => book.unread().length === 0)
  }

  /** Whether all pages are read that come before a file, so that its numbers are known. */
  isCounted(file: string): boolean {
    const {book, role, file: listed} = this.books.locate(file)
    // Any page that is not read may turn out to show this file.
    if (role !== 'page') return this.isRead
    const [next] = book?.unread() ?? []
    const order = next ? [...(book?.listed.values() ?? [])] : []
    return !next || order.indexOf(listed) < order.indexOf(next.file)
  }

  /** Reads pages in their order for some time, starting with the books of some files. */
  readFor(milliseconds: number, first: readonly string[]): void {
    const end = performance.now() + milliseconds
    const books = first.flatMap((file) => this.books.locate(file).book ?? [])
    for (const book of new Set([...books, ...this.books.all])) {
      for (const node of book.unread()) {
        this.#read(book, node)
        if (performance.now() > end) return
      }
    }
  }

  /** Reads a page out of turn. */
  read(file: string): void {
    const {book, file: listed} = this.books.locate(file)
    const node = book?.unread().find((unread) => unread.file === listed)
    if (book && node) this.#read(book, node)
  }

  #read(book: Book, node: Parameters<Book['file']>[0]): void {
    this.books.read(book, node)
    this.#views.clear()
  }

  /** The view of an open file, which is kept until something changes, or why there is none. */
  viewOf(file: string): PageView | Error {
    const view = this.#views.get(file) ?? this.render(file)
    this.#views.set(file, view)
    return view
  }

  /** The same without keeping it, as a view holds a whole tree. */
  render(file: string, page = this.#pageOf(file)): PageView | Error {
    try {
      this.read(page)
      return new PageView(this.books, file, page, ({id}) => this.#mentioned.isElsewhere(id, page))
    } catch (error) {
      return error instanceof Error ? error : new Error(String(error))
    }
  }

  /** The page that includes a file, or else the file itself. */
  #pageOf(file: string): string {
    if (!this.reading.isAlone && this.books.locate(file).role) return file
    return this.books.all.flatMap((book) => book.includersOf(file))[0] ?? file
  }

  /** The files that count: pages, what they import and what they include. */
  files(): Set<string> {
    return new Set(
      this.books.all.flatMap((book) => [
        ...book.listed.values(),
        ...[...book.files()].flatMap(([file, {dependencies}]) => [
          file,
          ...dependencies.map((included) => included.file)
        ])
      ])
    )
  }

  /** A file as messages and lists name it. */
  nameOf(file: string): string {
    return path.relative(this.source.folder, file).replaceAll(path.sep, '/')
  }
}
