// The way in for whoever owns an index: an integration, the command or the language server.
import type {Transform} from '@remark-numbering/core'
import type {PageInBook} from '@remark-numbering/core/internal'
import type {Plugin, Processor} from 'unified'
import {bookPhases} from './look-up/page-in-book.js'
import {fromFiles} from './outline/from-files.js'
import {fromSite} from './outline/from-site.js'
import {type Options, readOptions} from './outline/options.js'
import type {OutlineSource} from './outline/outline.js'
import type {Site} from './outline/site.js'
import {pathOf} from './paths.js'
import {registerBooks} from './plugin.js'
import {withIncludes} from './read/includes.js'
import {type Phases, sourceOf} from './read/pipeline.js'
import {Books} from './update/books.js'

interface Setting extends Pick<OutlineSource, 'data'> {
  /** The pages of a site can include files only if they are given a root to do so in. */
  includeRoot?: string
}

/** Makes the index of some books, and reads nothing yet. Its owner calls `update` after each change. */
export function openBooks(
  from: readonly Options[] | Site,
  {data, includeRoot}: Setting = {}
): Books {
  const unsaved = new Map<string, string>()
  const source = 'books' in from ? fromSite(from) : {...fromFiles(readOptions(from), unsaved), data}
  if (includeRoot)
    source.host = (host, file) => withIncludes(host, {root: includeRoot, unsaved}, pathOf(file))
  return new Books(source, unsaved)
}

/** The plugin that numbers a processor's pages from an index. */
export function pluginOf(books: Books): Plugin {
  return function remarkBooks(this: Processor): Transform | undefined {
    return registerBooks(this, books.source, () => books.readWith(this))
  } as Plugin
}

/**
 * Takes the whole text of any file through some phases, as a page of the books or beside them.
 * `answers` replace some of the book's own.
 */
export function runPhases<Result>(
  books: Books,
  file: string,
  phases: Phases<Result>,
  answers: Partial<PageInBook>
): Result {
  const {book} = books.locate(file)
  if (!book) throw new Error('Expected at least one book')
  const node = book.files().get(file)?.node ?? {file}
  const own = bookPhases(books.source, () => books, {
    answers,
    faultsFor: ({index}) => index?.faults ?? []
  })
  return books.pipeline.run(sourceOf(book.outline, node, books.textOf(file)), phases, own)
}
