import type {Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {fromFiles} from './outline/from-files.js'
import {type Options, readOptions} from './outline/options.js'
import {registerBooks} from './plugin.js'

export {docusaurusBook, withDigest} from './host-caches/index.js'
export type {Entry} from './outline/options.js'
export type {OutlineEntry} from './outline/site.js'
export {type ReadOptions, readBook} from './read-book.js'
export type {Options}

/** Numbers a page as part of a book, and resolves references to the pages of all books. */
export default function remarkBook(
  this: Processor,
  options: Readonly<Options> | readonly Options[]
): Transform | undefined {
  return registerBooks(this, fromFiles(readOptions(options)))
}
