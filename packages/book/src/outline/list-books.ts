import {fromFiles} from './from-files.js'
import {type Options, readOptions} from './options.js'
import {pagesOf} from './outline.js'

export interface ListedBook {
  options: Options
  /** Absolute, as the files are. */
  root: string
  /** In reading order. */
  files: string[]
}

/** The files that some books' options name. None is read. Throws if an option is wrong. */
export function listBooks(books: readonly Options[]): ListedBook[] {
  return fromFiles(readOptions(books))
    .outlines({isPartial: () => false})
    .map((outline, index) => ({
      options: books[index] as Options,
      root: outline.root,
      files: pagesOf(outline).map(({file}) => file)
    }))
}
