import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Options as BookOptions} from '@remark-numbering/book'
import {
  type ListedBook,
  listBooks,
  readSuiteOptions,
  type SuiteSettings
} from '@remark-numbering/book/internal'
import {parseSettings} from '@remark-numbering/core/front-matter'
import {decodeText, isRecord} from '@remark-numbering/core/internal'
import {type Macros, readMacros} from '../convert/macros.js'
import {Failure, reasonOf} from '../failure.js'

export interface Config extends SuiteSettings {
  /** Empty unless the file describes a book. */
  books: ListedBook[]
  macros: Macros
}

/** Reads and checks the file of `--config`. Paths in it start from its own folder. */
export function readConfig(name: string | undefined): Config {
  if (name === undefined) return {pandoc: false, preview: false, preset: {}, books: [], macros: {}}
  let source: string
  try {
    source = decodeText(readFileSync(name))
  } catch (error) {
    throw new Failure(`Cannot read \`${name}\`: ${reasonOf(error)}`, 1)
  }
  try {
    const values = parseSettings(source) ?? {}
    if (!isRecord(values)) throw new Error('Expected options, such as `doctype: article`')
    if ('chapters' in values) throw new Error('Unexpected `chapters`; put it under `book`')
    const {book, macros = {}, ...options} = values
    const books = book === undefined ? [] : [book].flat()
    return {
      ...readSuiteOptions(options),
      macros: readMacros(macros),
      books: books.length > 0 ? listBooks(books.map((one) => rooted(one, path.dirname(name)))) : []
    }
  } catch (error) {
    throw new Failure(`In \`${name}\`: ${reasonOf(error).replace('remark-numbering: ', '')}`, 2)
  }
}

function rooted(book: unknown, folder: string): BookOptions {
  if (!isRecord(book)) throw new Error('Expected `book` to have a list of `chapters`')
  const {root = '.'} = book
  // `listBooks` checks the rest.
  return {
    ...book,
    root: typeof root === 'string' ? path.resolve(folder, root) : root
  } as BookOptions
}
