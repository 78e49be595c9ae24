// A page that repeats another's element renders that page for it, so the copy is the same.
import {readFileSync} from 'node:fs'
import {decodeText, rehearse, type Survey} from '@remark-numbering/core/internal'
import type {VFile} from 'vfile'
import type {Home} from './book-index.js'
import type {Reader} from './reader.js'

/** The page that the addresses are written for. */
export interface Borrower {
  home: Home | undefined
  file: string
}

/** The files that are rendered only to lend a body, each with the page that it is for. */
export const borrowers = new WeakMap<VFile, Borrower>()

export function renderFor(
  borrower: Borrower,
  {index, file}: Home,
  reader: Reader
): Survey | undefined {
  const page = index.readings.get(file)?.page
  if (!page) return undefined
  return reader.take(index.plan, page, decodeText(readFileSync(file)), (suite, tree, lender) => {
    borrowers.set(lender, borrower)
    return rehearse(suite, tree, lender)
  })
}
