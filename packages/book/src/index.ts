import type {Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {registerBareBooks} from './bare/plugin.js'
import {fromFiles} from './outline/from-files.js'
import {type Options, readOptions} from './outline/options.js'

export {docusaurusBook, withDigest} from './bare/host-caches/index.js'
export {type ReadOptions, readBook} from './bare/read-book.js'
export type {Entry} from './outline/options.js'
export type {OutlineEntry} from './outline/site.js'
export type {Options}

/** Numbers a page as part of a book, and resolves references to the pages of all books. */
export default function remarkBook(
  this: Processor,
  options: Readonly<Options> | readonly Options[]
): Transform | undefined {
  return registerBareBooks(this, fromFiles(readOptions(options)))
}
