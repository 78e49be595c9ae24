// Hosts cache a page by its own file. A digest stands for what it has taken from the index.

import {labelText, renderPageQuietly} from '@remark-numbering/core/internal'
import type {BookIndex, IndexedFile} from '../count/book-index.js'
import {hashOf} from '../hash.js'
import type {BookFile} from '../read/files.js'
import {jsonOfNodes} from '../read/plain-content.js'
import type {Books} from '../update/books.js'
import {bookPhases, sourceOfFile} from './page-in-book.js'

const ofBooks = new WeakMap<BookIndex, string>()
const ofFiles = new WeakMap<IndexedFile, {madeFrom: string; digest: string}>()

/** Covers all that a page could take from a book. The numbers stand for the options. */
function digestOfBook(index: BookIndex): string {
  const digest =
    ofBooks.get(index) ??
    hashOf([
      index.outline,
      Array.from(index.files, ([file, {digest}]) => [file, digest]),
      index.records.map((record) => [record.fullNumber, labelText(record)])
    ])
  ofBooks.set(index, digest)
  return digest
}

/** For a page that no book has read, and that may look anything up. */
export function digestOfAll(books: Books): string {
  return hashOf(books.indexes.map(digestOfBook))
}

/**
 * For each page and partial, by its path as the site spells it. In a dev server it covers just what
 * the page took. Finding that out costs as much as reading the index, which a build would seldom win
 * back, so there it covers the books that the page can reach.
 */
export function digestsByFile(books: Books): Map<string, string> {
  const isBuild = process.env.NODE_ENV === 'production'
  const byFile = new Map<string, string>()
  for (const book of books.all) {
    const index = books.indexOf(book)
    const reached = hashOf(Array.from(books.reachedFrom(index), digestOfBook))
    for (const [name, file] of book.files()) {
      const indexed = index.byFile.get(name)
      const digest = indexed && !isBuild ? digestOfFile(books, indexed, file, reached) : reached
      const given = file.node.given ?? name
      // An untranslated page is in several books.
      byFile.set(given, hashOf([byFile.get(given), digest]))
    }
  }
  return byFile
}

function digestOfFile(books: Books, indexed: IndexedFile, file: BookFile, reached: string): string {
  const madeFrom = JSON.stringify([reached, file.hash, file.dependencies])
  const known = ofFiles.get(indexed)
  if (known?.madeFrom === madeFrom) return known.digest
  const digest = digestOfOutcome(books, indexed) ?? reached
  ofFiles.set(indexed, {madeFrom, digest})
  return digest
}

/**
 * Renders a page without its prose. Whatever a plugin has taken from the index is then in the tree,
 * and each look-up that failed in the messages. It gives nothing if the page cannot be skimmed.
 */
function digestOfOutcome(books: Books, indexed: IndexedFile): string | undefined {
  const phases = bookPhases(books.source, () => books, {
    scope: indexed.index.outline.scope,
    // Only the prose of all other pages could tell.
    answers: {isReferredTo: () => true}
  })
  const source = (): ReturnType<typeof sourceOfFile> => sourceOfFile(books, indexed)
  const counted = books.pipeline.runSkimmed(source, renderPageQuietly, phases, true)
  if (!counted) return undefined
  const {page, messages} = counted
  return hashOf(jsonOfNodes([page.tree, page.file.data.numbering, messages.faults]))
}
