// Hosts cache a page by its own file. A digest stands for all that it can see of the others.
import {createHash} from 'node:crypto'
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex} from '../count/book-index.js'
import {flatten} from '../count/entry.js'
import type {Books} from '../update/books.js'

const digests = new WeakMap<BookIndex, string>()

function hashOf(value: unknown): string {
  // These change with edits that other pages never see.
  const json = JSON.stringify(value, (key, part) =>
    key === 'position' || key === 'estree' || key === 'readWith' ? undefined : part
  )
  return createHash('sha1').update(json).digest('hex')
}

function visibleFacts(record: TargetRecord): unknown {
  const {id, item, level, order, tally, language, wording, typedNumbers} = record
  const own = {...item, parent: item.parent?.id}
  return [id, own, labelText(record), level, order, tally, language.tag, wording, typedNumbers]
}

/** Covers a book's addresses, numbers, ids, titles and faults. */
function digestOf(index: BookIndex): string {
  const digest =
    digests.get(index) ??
    hashOf([
      index.outline,
      index.faults,
      flatten([...index.pages, ...index.others]).map(({head, files}) => [
        visibleFacts(head),
        files.map(({file, content, records}) => [
          file,
          content?.definitions,
          records.map(visibleFacts)
        ])
      ])
    ])
  digests.set(index, digest)
  return digest
}

/** For each file, a digest of the books that it can refer to. */
export function digestsByFile(books: Books): Map<string, string> {
  const byFile = new Map<string, string>()
  for (const book of books.all) {
    const index = books.indexOf(book)
    const reached = Array.from(books.reachedFrom(index), digestOf)
    for (const [file, {node}] of index.files) {
      const name = node.given ?? file
      byFile.set(name, hashOf([byFile.get(name), reached]))
    }
  }
  return byFile
}

export function digestOfAll(books: Books): string {
  return hashOf(books.all.map((book) => digestOf(books.indexOf(book))))
}
