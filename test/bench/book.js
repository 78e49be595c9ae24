import assert from 'node:assert/strict'
import remarkBook from 'remark-numbering/book'
import {temporaryFolder} from '../support/folder.js'
import {createProcessor} from '../support/render.js'
import {bookPage} from './documents.js'
import {printTable, race, retainedBy} from './measure.js'

/** Each build gets a new folder, so that its index starts cold. */
function build(count, asBook, compiled = count) {
  const pages = Array.from({length: count}, (_, index) => [`${index}.md`, bookPage(index, count)])
  return () => {
    const root = temporaryFolder(Object.fromEntries(pages))
    const processor = createProcessor({
      options: {doclang: 'en'},
      after: asBook ? [[remarkBook, {root, chapters: ['*.md']}]] : []
    })
    return () => {
      for (const [name, value] of pages.slice(0, compiled)) {
        // Alone, a page cannot resolve its one reference.
        assert.equal(
          processor.processSync({path: `${root}/${name}`, value}).messages.length,
          asBook ? 0 : 1
        )
      }
    }
  }
}

export function books() {
  const rows = [100, 1000].map((count) => {
    const ms = race(
      {alone: build(count, false), book: build(count, true)},
      count < 1000 ? 5 : 1,
      count < 1000 ? 1 : 0
    )
    // The first page builds the whole index.
    const megabytes = retainedBy(build(count, true, 1)())
    return [String(count), ms.alone, ms.book, ms.book / ms.alone, ms.book / count, megabytes]
  })
  printTable(
    'Books',
    ['Pages', 'Without `book`, ms', 'With, ms', 'Times', 'ms a page', 'Index, MB'],
    rows
  )
}
