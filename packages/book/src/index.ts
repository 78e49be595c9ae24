import type {Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {fileCatalog} from './files.js'
import {type Options, readOptions} from './options.js'
import {registerBooks} from './service.js'

export {docusaurusBook, withDigest} from './host-caches.js'
export type {Entry} from './options.js'
export {type ReadOptions, readBook} from './read-book.js'
export type {OutlineEntry} from './site-types.js'
export type {Options}

/** Numbers a page as part of a book, and resolves references to the pages of all books. */
export default function remarkBook(
  this: Processor,
  options: Readonly<Options> | readonly Options[]
): Transform | undefined {
  return registerBooks(this, fileCatalog(readOptions(options)))
}
