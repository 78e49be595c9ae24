import path from 'node:path'
import type {Page} from '@remark-numbering/core'
import {countPage} from '@remark-numbering/core/internal'
import type {BookIndex, IndexedPage} from '../count/book-index.js'
import type {OutlineEntry} from '../outline/site.js'
import {sourceOf} from '../read/pipeline.js'
import type {Books} from '../update/books.js'
import {Lookup, summarize} from './page-in-book.js'
import {hrefOf} from './pages.js'

/** An empty page at a book's root. Titles may hold references, which only a page can resolve. */
export function emptyPageIn(books: Books, index: BookIndex): Page {
  const file = path.join(index.outline.root, 'index.md')
  return books.pipeline.run(sourceOf(index.outline, {file}, ''), countPage, () => ({
    book: (collected) => new Lookup(books, collected, {file, index})
  })).page
}

/** A book's outline with its numbers and titles, as plain JSON. */
export function numberedOutline(books: Books, index: BookIndex): OutlineEntry[] {
  const empty = emptyPageIn(books, index)
  const toEntry = (page: IndexedPage): OutlineEntry => ({
    type: page.entry.node.type,
    path: page.entry.node.path || null,
    href: hrefOf(index, page, empty.file.path),
    ...summarize(empty, page.head),
    pages: toEntries(page.pages)
  })
  // A site gets an entry for each of its own, so that it can pair them.
  const toEntries = (pages: IndexedPage[]): OutlineEntry[] =>
    pages.filter(({entry}) => books.source.site ?? entry.content ?? entry.standIn).map(toEntry)
  return toEntries(index.pages)
}
