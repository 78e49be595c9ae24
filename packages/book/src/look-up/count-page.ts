// The page being compiled has targets of its own, which take their numbers from the index.
import path from 'node:path'
import {
  applyTallies,
  assignIds,
  type CollectedPage,
  count,
  type Names,
  type Step
} from '@remark-numbering/core/internal'
import type {BookIndex, IndexedFile} from '../count/book-index.js'
import {hasFollowers, isHeading} from '../count/steps.js'
import {fromRoot, pathOf} from '../paths.js'
import {type Content, contentOf} from '../read/content.js'
import type {Inclusion} from '../read/imports.js'
import type {Books, Location} from '../update/books.js'

/** Where a page stands among its books. */
export interface Standing {
  file: string
  /** The book in which its references look first. */
  index: BookIndex | undefined
  /** Its file in that book. */
  indexed?: IndexedFile | undefined
  /** Its targets by name, if it has been counted here. */
  names?: Names
  isLoosePartial?: boolean
}

/** Gives a page's targets their numbers and ids. Without a `scope`, its site says which it is in. */
export function countInBook(
  books: Books,
  collected: CollectedPage,
  inclusions: readonly Inclusion[],
  scope: string | undefined
): Standing {
  const {page} = collected
  const {site} = books.source
  // Without a path, links start from the root.
  const given = page.file.path ? pathOf(page.file) : path.join(books.all[0]?.root ?? '.', '-')
  const location = books.locate(given, scope ?? site?.scopeOf?.(page.file))
  const {book, file, role} = location
  const index = book && books.indexOf(book)
  const indexed = index?.byFile.get(file)
  const place = {...location, index, indexed}
  const own = role || site || hasFollowers(collected) ? contentOf(collected, inclusions) : undefined
  if (!page.file.path) hintAtMissingPath(collected)
  if (!own) return place

  const isInBook = indexed ?? (role === 'page' && index?.files.get(file)?.error)
  const isLoosePartial = !isInBook && isPartial(books, collected, place)
  if (!isInBook)
    countOutside(own, isLoosePartial ? keepsInPartial : keepsOutside(books, own, file), index)
  else if (indexed?.content?.signature === own.signature) copyNumbers(indexed, own)
  else countChanged(collected, own, place)
  if (indexed?.page.entry.countsAlone) hintAtSecondChapter(collected, own, indexed)
  else if (indexed && !indexed.page.entry.standIn) hintAtLateTitle(collected, own)
  // Any other page may link to any of these.
  if (isInBook) for (const record of own.records) record.linked = true
  return {...place, isLoosePartial, names: assignIds(own.records, own.reservedIds)}
}

/** A host that compiles a text, and not a file, hands over each chapter as if it were the first. */
function hintAtMissingPath({page, records}: CollectedPage): void {
  if (!records.some(({step, kind}) => step && kind.counting !== 'flat')) return
  const reason =
    'Cannot find this page in its book, as it was compiled without a path, so its numbers start again; give the compiler a file, such as `new VFile({path, value})`, in place of the text'
  page.hint('missing-path', reason)
}

/** Where a page is one chapter, a further `#` heading takes a number that the next page has too. */
function hintAtSecondChapter({page}: CollectedPage, own: Content, indexed: IndexedFile): void {
  const tops = own.records.filter((record) => record.item.depth && record.tally?.level === 1)
  const second = tops[indexed.page.entry.standIn ? 0 : 1]
  if (!second?.number) return
  const reason = `Unexpected second chapter in this file, whose number ${second.number} the next file takes too; make it a \`##\`, or keep only one title`
  page.hint('second-chapter', reason, second)
}

/** A `#` heading starts the chapter, even where a `title` in the front matter seems to. */
function hintAtLateTitle({page}: CollectedPage, {title, records}: Content): void {
  const first = records.findIndex(({item, counter}) => item.depth === 1 && counter)
  if (title === undefined || first < 1) return
  const early = records
    .slice(0, first)
    .find(({kind, counter}) => kind.counting !== 'flat' && counter?.number)
  if (!early) return
  const reason = `Unexpected \`#\` heading further down this page, so ${early.number} here counts with the chapter before; make that heading a \`##\`, or move it to the top`
  page.hint('late-title', reason, early)
}

function copyNumbers(indexed: IndexedFile, own: Content): void {
  for (const [at, record] of own.records.entries()) {
    const {tally, topLevel, order} = indexed.records[at] ?? record
    Object.assign(record, {tally, topLevel, order})
  }
}

function countChanged({page}: CollectedPage, own: Content, {file, index, indexed}: Standing): void {
  index?.countInstead(file, own)
  const start = (indexed?.records[0] ?? indexed?.page.head)?.order ?? 0
  for (const [at, record] of own.records.entries())
    record.order = start + (at + 1) / (own.records.length + 1)
  page.warn(
    'book-mismatch',
    'This page’s numbers or ids differ from those in its file, so links and numbers on other pages may be wrong; save the file, or run the plugin that changes it after `remark-numbering`',
    page.tree
  )
}

function isPartial(
  {source: {site}}: Books,
  {host}: CollectedPage,
  {role, book, file}: Location
): boolean {
  if (role) return role === 'partial'
  const name = fromRoot(book?.root ?? path.dirname(file), file)
  return site?.isPartial?.(file) ?? Boolean(site && host.isPartial(name))
}

/** A list or a footnote has its number wherever it stands, and anything else would start again. */
const keepsInPartial = (step: Step): boolean =>
  step.type !== 'element' || ['flat', 'nested'].includes(step.counting)

/** Which steps of a page outside the book count. The others would give numbers that mislead. */
function keepsOutside(
  {source: {site}}: Books,
  own: Content,
  file: string
): (step: Step) => boolean {
  const {numbersOthers = !site} = site ?? {}
  const hasNumbers = typeof numbersOthers === 'function' ? numbersOthers(file) : numbersOthers
  return (step) => hasNumbers || own.numbersItsHeadings || !isHeading(step)
}

function countOutside(
  own: Content,
  keeps: (step: Step) => boolean,
  index: BookIndex | undefined
): void {
  const booksIds = hasFollowers(own) ? (index?.idSteps ?? []) : []
  applyTallies(own.records, count([...booksIds, ...own.steps.filter(keeps)]))
}
