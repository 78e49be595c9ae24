import type {Transform} from '@remark-numbering/core'
import {type CollectedPage, registerService} from '@remark-numbering/core/internal'
import {readMatterKey} from '@remark-numbering/front-matter'
import type {Processor} from 'unified'
import {faultsForFirstPage} from './look-up/faults.js'
import {bookPhases} from './look-up/page-in-book.js'
import {languageOf} from './outline/from-site.js'
import type {OutlineSource} from './outline/outline.js'
import {pathOf} from './paths.js'
import type {Books} from './update/books.js'

/** Adds the book plugin to a processor. `booksOf` asks the index's owner for it. */
export function registerBooks(
  processor: Processor,
  source: OutlineSource,
  booksOf: (page: CollectedPage) => Books
): Transform | undefined {
  const {site} = source
  const currentBooks = (collected: CollectedPage): Books => {
    const books = booksOf(collected)
    // A dev server may compile an edited page before the owner has heard of the edit.
    if (books.isBehind(pathOf(collected.page.file))) books.update()
    return books
  }
  return registerService(processor, {
    name: 'book',
    readMatterKey,
    host: (host, file) => ({
      ...(source.host?.(host, file) ?? host),
      pageLocale: (site && languageOf(site, file)) ?? host.pageLocale,
      isDraft: site?.isDraft?.(file)
    }),
    // The owner of a site reports a book's faults itself, as it may compile no page at all.
    phases: bookPhases(source, currentBooks, site ? {} : {faultsFor: faultsForFirstPage})
  })
}
