// Hosts cache a page by its own file. A digest stands for all that it can see of the others.
import {createHash} from 'node:crypto'
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex} from '../count/book-index.js'
import {flatten} from '../count/entry.js'
import type {Books} from '../update/books.js'

const digests = new WeakMap<BookIndex, string>()

function hashOf(value: unknown): string {
  // Places move with any edit, and other pages never see them.
  const json = JSON.stringify(value, (key, part) =>
    key === 'position' || key === 'estree' ? undefined : part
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
  const indexes = books.all.map((book) => books.indexOf(book))
  const byScope = new Map<string, string>()
  for (const index of indexes) {
    const {scope} = index.outline
    byScope.set(scope, hashOf([byScope.get(scope), digestOf(index)]))
  }
  const byFile = new Map<string, string>()
  for (const {files, outline} of indexes) {
    for (const [file, {node}] of files) {
      const name = node.given ?? file
      byFile.set(name, hashOf([byFile.get(name), byScope.get(outline.scope)]))
    }
  }
  return byFile
}

export function digestOfAll(books: Books): string {
  return hashOf(books.all.map((book) => digestOf(books.indexOf(book))))
}
