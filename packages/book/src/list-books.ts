import {fileCatalog} from './files.js'
import {type Options, readOptions} from './options.js'
import {pagesOf} from './plan.js'

export interface ListedBook {
  options: Options
  /** Absolute, as the files are. */
  root: string
  /** In reading order. */
  files: string[]
}

/** The files that some books' options name. None is read. Throws if an option is wrong. */
export function listBooks(books: readonly Options[]): ListedBook[] {
  return fileCatalog(readOptions(books))
    .plans({isPartial: () => false})
    .map((plan, index) => ({
      options: books[index] as Options,
      root: plan.root,
      files: pagesOf(plan).map(({file}) => file)
    }))
}
