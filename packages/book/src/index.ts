import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {BookLibrary} from './library.js'
import {type Options, readOptions} from './options.js'

export {docusaurusBook, withDigest} from './host-caches.js'
export type {Options}

/** Numbers a page as part of a book, and resolves references to the book's other pages. */
export default function remarkBook(
  this: Processor,
  options: Readonly<Options>
): Transform | undefined {
  const settings = readOptions(options)
  return registerService(this, {
    name: 'book',
    phases: () => ({library: (survey) => new BookLibrary(this, settings, survey)})
  })
}
