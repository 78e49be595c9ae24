// A fault of a whole book, such as a missing chapter, is one message and not one on each page.
import type {CollectedPage} from '@remark-numbering/core/internal'
import type {BookFault} from '../outline/outline.js'
import type {Standing} from './count-page.js'

/** Gives the faults that a page is to show. */
export type FaultsFor = (standing: Standing, page: CollectedPage) => readonly BookFault[]

const shownOn = new WeakMap<BookFault, string>()

/** Each goes to the first page of its book that is compiled, as no other is sure to be. */
export const faultsForFirstPage: FaultsFor = ({index, file}, {records}) => {
  if (!index || (index.files.size > 0 && !index.files.has(file))) return []
  // A page without numbers would get no hint.
  const takesHints = records.some(({number, kind}) => number && kind.counting !== 'flat')
  return index.faults.filter((fault) => {
    if (!shownOn.has(fault) && (takesHints || !fault.isHint)) shownOn.set(fault, file)
    return (shownOn.get(fault) ?? file) === file
  })
}
