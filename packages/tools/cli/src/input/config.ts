import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Options as BookOptions} from '@remark-numbering/book'
import {type ListedBook, listBooks} from '@remark-numbering/book/internal'
import type {Options as CitationOptions} from '@remark-numbering/citations'
import {readOptions} from '@remark-numbering/citations/internal'
import {decodeText, isRecord, unexpected} from '@remark-numbering/core/internal'
import {parseSettings} from '@remark-numbering/front-matter'
import {projectFiles} from '@remark-numbering/projects'
import {readSuiteOptions, type SuiteSettings} from '@remark-numbering/site-kit'
import {type Macros, readMacros} from '../convert/macros.js'
import {Failure, reasonOf} from '../failure.js'
import {readTitlePage, type TitlePage} from '../print/title-page.js'

export interface Config extends SuiteSettings {
  /** Empty unless the file describes a book. */
  books: ListedBook[]
  macros: Macros
  titlePage: TitlePage
  /** The paths of the author's stylesheets. */
  css: string[]
}

const noConfig: Config = {
  pandoc: false,
  preview: false,
  preset: {},
  books: [],
  macros: {},
  titlePage: {},
  css: []
}

/** Reads and checks the file of `--config`, which may be another tool's. Paths in it start from its own folder. */
export function readConfig(name: string | undefined): Config {
  if (name === undefined) return noConfig
  let source: string
  try {
    source = decodeText(readFileSync(name))
  } catch (error) {
    throw new Failure(`Cannot read \`${name}\`: ${reasonOf(error)}`, 1)
  }
  try {
    if (projectFiles.includes(path.basename(name))) return withBooks(noConfig, [{from: name}])
    const values = parseSettings(source) ?? {}
    if (!isRecord(values)) throw new Error('Expected options, such as `doctype: article`')
    if ('chapters' in values) throw new Error('Unexpected `chapters`; put it under `book`')
    const {book, macros = {}, css = [], title, subtitle, author, date, ...options} = values
    const books = book === undefined ? [] : [book].flat()
    const config = {
      ...noConfig,
      ...readSuiteOptions(options),
      ...(options.citations !== undefined && {
        citations: readOptions(options.citations as CitationOptions, path.dirname(name))
      }),
      macros: readMacros(macros),
      titlePage: readTitlePage({title, subtitle, author, date}),
      css: [css].flat().map((sheet) => pathOfSheet(sheet, path.dirname(name)))
    }
    return withBooks(
      config,
      books.map((one) => rooted(one, path.dirname(name)))
    )
  } catch (error) {
    // A project's error names the file that has the fault, which may be another.
    const reason = reasonOf(error).replace('remark-numbering: ', '')
    throw new Failure(reason.startsWith('In `') ? reason : `In \`${name}\`: ${reason}`, 2)
  }
}

function withBooks(config: Config, options: BookOptions[]): Config {
  const books = options.length > 0 ? listBooks(options) : []
  const pandoc =
    config.pandoc || books.some(({project}) => project && !project.markdown.startsWith('gfm'))
  const {title, subtitle, authors, date} = books[0]?.project ?? {}
  return {
    ...config,
    pandoc,
    books,
    titlePage: {title, subtitle, authors, date, ...config.titlePage}
  }
}

function pathOfSheet(sheet: unknown, folder: string): string {
  if (typeof sheet !== 'string')
    throw new Error(unexpected(sheet, 'css', 'a file, or a list of files'))
  return path.relative('.', path.resolve(folder, sheet))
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
