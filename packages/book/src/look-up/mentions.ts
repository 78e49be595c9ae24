// The index leaves prose out, so what a book refers to is found by rendering all of its pages.
import type {CountedPage} from '@remark-numbering/core/internal'
import {type BookIndex, type IndexedFile, originOf} from '../count/book-index.js'
import type {Books} from '../update/books.js'

/** By a book's files, which are listed anew after any edit. Its index outlasts edits of prose. */
const known = new WeakMap<object, Set<string>>()

export function mentionKey(file: string, id: string): string {
  return `${file}#${id}`
}

/** The targets that a book's pages refer to on other pages. */
export function mentionsIn(
  books: Books,
  index: BookIndex,
  render: (indexed: IndexedFile) => CountedPage
): ReadonlySet<string> {
  const files = books.all.find(({outline}) => outline === index.outline)?.files() ?? index
  const cached = known.get(files)
  if (cached) return cached
  // Stored first, as each page that is rendered here asks too. Its messages are dropped.
  const mentions = new Set<string>()
  known.set(files, mentions)
  for (const indexed of index.byFile.values()) {
    for (const {target, isRepeat} of indexed.content ? render(indexed).references : []) {
      const file = originOf(target)?.file
      if (file && !isRepeat) mentions.add(mentionKey(file, target.id))
    }
  }
  return mentions
}
