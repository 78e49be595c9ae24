import type {Project} from '@remark-numbering/projects'
import {fromFiles} from './from-files.js'
import {type Options, readOptions} from './options.js'
import {pagesOf} from './outline.js'

export interface ListedBook {
  options: Options
  /** What the file of `from` says. */
  project?: Project | undefined
  /** Absolute, as the files are. */
  root: string
  /** In reading order. */
  files: string[]
}

/** The files that some books' options name. None is read. Throws if an option is wrong. */
export function listBooks(books: readonly Options[]): ListedBook[] {
  const settings = readOptions(books)
  return fromFiles(settings)
    .outlines({isPartial: () => false})
    .map((outline, index) => ({
      options: books[index] as Options,
      project: settings[index]?.project,
      root: outline.root,
      files: pagesOf(outline).map(({file}) => file)
    }))
}
