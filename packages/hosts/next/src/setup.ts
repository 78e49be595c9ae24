// Next compiles pages in other processes than the one that loads its config. These are the two
// things that pass between them, both as JSON.
import {statSync} from 'node:fs'
import path from 'node:path'
import type {SiteBook} from '@remark-numbering/book/internal'
import type {SuiteSettings} from '@remark-numbering/site-kit'
import type {Labels} from './labels.js'

/** What is known from the options. It goes to the loader as its own options. */
export interface Setup<Facts = unknown> extends SuiteSettings {
  hasBook: boolean
  /** The folder of `next.config`. */
  project: string
  /** Where the generated files are. */
  folder: string
  /** Under Turbopack, no other loader comes first, so a text that differs from its file is outdated. */
  getsFileText?: boolean
  /** What only one integration needs. */
  facts: Facts
}

/** What is known from the site's files. Every page depends on the file that holds it. */
export interface State {
  books: readonly SiteBook[]
  /** The books' pages and partials. */
  files: string[]
  /** Changes with all that a page can show of the others. */
  digest: string
  labels: Labels
}

export const emptyState: State = {books: [], files: [], digest: '', labels: {}}

export const stateFile = ({folder}: Setup): string => path.join(folder, 'state.json')

/** A loader in a rule of webpack or Turbopack. */
export interface LoaderEntry<Options = Record<string, unknown>> {
  loader: string
  options: Options
}

/** The options of our loader, which runs the host's. */
export interface LoaderOptions<Facts = unknown> {
  setup: Setup<Facts>
  host: LoaderEntry
}

export function modifiedAt(file: string): number {
  return statSync(file, {throwIfNoEntry: false})?.mtimeMs ?? 0
}
