import {createHash} from 'node:crypto'
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex} from './book-index.js'
import type {Shelf} from './shelf.js'

const digests = new WeakMap<BookIndex, string>()

export function hashOf(value: unknown): string {
  // Places move with any edit, and other pages never see them.
  const json = JSON.stringify(value, (key, part) =>
    key === 'position' || key === 'estree' ? undefined : part
  )
  return createHash('sha1').update(json).digest('hex')
}

function faceOf(record: TargetRecord): unknown {
  const {id, item, level, order, tally, language, wording} = record
  const parent = item.parent?.id
  return [id, {...item, parent}, labelText(record), level, order, tally, language.tag, wording]
}

/** Covers all that a page can see of a book: addresses, numbers, ids, titles and faults. */
function digestOf(index: BookIndex): string {
  const digest =
    digests.get(index) ??
    hashOf([
      index.plan,
      index.faults,
      Array.from(index.homes.values(), ({file, leaf, chapter}) => [
        file,
        chapter?.definitions,
        [leaf.head, ...(chapter?.records ?? [])].map(faceOf)
      ])
    ])
  digests.set(index, digest)
  return digest
}

/** For each file, a digest of the books that it can refer to. */
export function digestsByFile(shelf: Shelf): Map<string, string> {
  const indexes = shelf.books.map((book) => shelf.indexOf(book))
  const byScope = new Map<string, string>()
  for (const index of indexes)
    byScope.set(index.plan.scope, hashOf([byScope.get(index.plan.scope), digestOf(index)]))

  const byFile = new Map<string, string>()
  for (const {readings, plan} of indexes) {
    for (const [file, {page}] of readings) {
      const name = page.given ?? file
      byFile.set(name, hashOf([byFile.get(name), byScope.get(plan.scope)]))
    }
  }
  return byFile
}

export function digestOfAll(shelf: Shelf): string {
  return hashOf(shelf.books.map((book) => digestOf(shelf.indexOf(book))))
}
