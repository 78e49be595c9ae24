import {readFileSync} from 'node:fs'
import path from 'node:path'
import remarkBook from 'remark-numbering/book'
import {temporaryFolder} from './folder.js'
import {createProcessor, en, inspect} from './render.js'

/** A folder with these files as a book. `book` is its options, or gives them from the root. */
export function createBook(files, book = {}, {options = en, before = [], data = {}} = {}) {
  const root = temporaryFolder(files)
  const settings = typeof book === 'function' ? book(root) : {root, chapters: ['*.md'], ...book}
  const processor = createProcessor({options, before, after: [[remarkBook, settings]]})
  const page = (name, value = readFileSync(path.join(root, name), 'utf8')) =>
    inspect(processor, {path: path.join(root, name), value, data: structuredClone(data)})
  return {root, settings, page}
}
