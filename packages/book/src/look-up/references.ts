// The index leaves prose out, so the references of a page are found by rendering all of it.
import type {TargetRecord} from '@remark-numbering/core/internal'
import type {Position} from 'unist'
import {type IndexedFile, originOf} from '../count/book-index.js'
import type {Books} from '../update/books.js'
import {renderFile} from './page-in-book.js'

export interface Reference {
  file: string
  /** The place of the whole reference. One in a caption has the place of its element. */
  position: Position | undefined
  /** What was typed, such as `map` or `sea.md#map`. */
  name: string
  /** The target in the index. */
  target: TargetRecord
}

/** The references in a file of a book that lead somewhere. */
export function referencesIn(books: Books, indexed: IndexedFile): Reference[] {
  const {records, references} = renderFile(books, indexed)
  return references.flatMap(({name, target, position}) => {
    const inIndex = target.origin ? target : indexed.records[records.indexOf(target)]
    return inIndex ? [{file: indexed.file, position, name, target: inIndex}] : []
  })
}

/** The references to a target of an index, from all the books that can reach it. */
export function referencesTo(books: Books, target: TargetRecord): Reference[] {
  const origin = originOf(target)
  if (!origin) return []
  const mayRefer = textTestFor(target, origin)
  return [...books.reachedFrom(origin.index)]
    .flatMap(({byFile}) => [...byFile.values()])
    .filter(({file}) => mayRefer(books.textOf(file)))
    .flatMap((indexed) => referencesIn(books, indexed))
    .filter((reference) => reference.target === target)
}

/** Spares rendering the pages that hold none of a target's names. */
function textTestFor(target: TargetRecord, {names, page}: IndexedFile): (text: string) => boolean {
  // A page is also named by its path, and a heading without an id by its title.
  if (target === page.head || target.item.id === undefined) return () => true
  // Escapes and capitals may change a name, but not its runs of Latin letters and digits.
  const words = [...names.all]
    .filter(([, named]) => named === target)
    .map(([name]) => name.toLowerCase().match(/[a-z\d]+/g) ?? [])
  return (text) => {
    const folded = text.toLowerCase()
    return words.some((all) => all.every((word) => folded.includes(word)))
  }
}
