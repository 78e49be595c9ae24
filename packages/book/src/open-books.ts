// For a caller that tells books of every change, and takes pages through their phases itself: an editor.
import {type PageInBook, type PhasesOf, registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {bookPhases} from './look-up/page-in-book.js'
import {type FileSource, fromFiles} from './outline/from-files.js'
import {fromSite} from './outline/from-site.js'
import {type Options, readOptions} from './outline/options.js'
import type {Site} from './outline/site.js'
import {pathOf} from './paths.js'
import {idlePipeline, registerBooks} from './plugin.js'
import {withIncludes} from './read/includes.js'
import {type Phases, sourceOf} from './read/pipeline.js'
import {Books} from './update/books.js'

/**
 * Adds books to a processor that has the suite. Nothing is read yet. The pages of a site can
 * include files only if they are given a root to do so in.
 */
export function openBooks(
  from: readonly Options[] | Site,
  processor: Processor,
  includeRoot?: string
): Books {
  const unsaved = new Map<string, string>()
  const source: FileSource =
    'books' in from ? fromSite(from) : fromFiles(readOptions(from), unsaved)
  processor.use(function books(this: Processor): undefined {
    registerBooks(this, source)
    if (!includeRoot) return
    registerService(this, {
      name: 'book-files',
      host: (host, file) => withIncludes(host, {root: includeRoot, unsaved}, pathOf(file))
    })
  })
  return new Books(source, idlePipeline(processor, source), unsaved)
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
  const withAnswers: PhasesOf = (page, context) => {
    const own = bookPhases(books.source.site, () => books)(page, context)
    return {
      ...own,
      book: (collected) => Object.assign(own.book?.(collected) as PageInBook, answers)
    }
  }
  return books.pipeline.run(sourceOf(book.outline, node, books.textOf(file)), phases, withAnswers)
}
