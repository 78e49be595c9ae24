// What will surprise the owner of a site. Each kind gives one hint for the whole site.

import type {BookIndex, IndexedPage} from '@remark-numbering/book/internal'
import {flatten} from '@remark-numbering/book/internal'
import {type TargetRecord, typedNumberReason} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import {titleNumberOf, typedNumberIn} from './labels.js'

export interface SiteHint {
  ruleId: string
  reason: string
  /** The page that it names. */
  page: IndexedPage
}

export function hintsFor(indexes: readonly BookIndex[]): SiteHint[] {
  const books = indexes.filter(({outline}) => outline.shape !== 'article')
  const pages = books.flatMap((index) => flatten(index.pages))
  return [tooDeep(pages), gap(pages), typedNumbers(books)].flatMap((hint) => hint ?? [])
}

export function nameOf({entry: {node}}: IndexedPage): string {
  return `\`${node.path || node.title}\``
}

/** The end of a sentence about one page, where there are more. A translation is no other page. */
export function andMore(pages: readonly IndexedPage[], noun: string): string {
  const more = new Set(pages.map(nameOf)).size - 1
  return more > 0 ? ` (and so for ${more} more ${noun}${more > 1 ? 's' : ''})` : ''
}

/** Pages that are deeper than the format of headings goes, or that leave it no level for theirs. */
function tooDeep(pages: readonly IndexedPage[]): SiteHint | undefined {
  const headings = pages.flatMap(({records}) => records).filter(({item}) => item.depth)
  const deepest = headings.reduce(
    (most, {tally}) => (tally?.number === undefined ? most : Math.max(most, tally.level)),
    0
  )
  // Where a level has numbers elsewhere, or none has any, they were switched off.
  const isTooDeep = ({item, tally}: TargetRecord): boolean =>
    Boolean(item.depth && tally && deepest > 0 && tally.level > deepest)
  const sectionsOf = ({head, records}: IndexedPage): TargetRecord[] =>
    records.filter((record) => record.level === head.level + 1 && isTooDeep(record))
  const deep = pages.filter(({head}) => isTooDeep(head))
  const full = pages.filter(
    (page) =>
      page.head.level > 1 &&
      (page.head.number !== undefined || isTooDeep(page.head)) &&
      sectionsOf(page).length > 0
  )
  const page = deep[0] ?? full[0]
  if (!page) return undefined
  const records = [...deep.map(({head}) => head), ...full.flatMap(sectionsOf)]
  const format = Array(Math.max(...records.map(({level}) => level)))
    .fill('1')
    .join('.')
  const remedy = `set \`numbering: {headings: '${format}'}\` to number them all`
  if (deep.length > 0) {
    const reason = `${nameOf(page)} has no number, as it is deeper in the sidebar than the format of headings goes${andMore(deep, 'page')}; ${remedy}`
    return {ruleId: 'deep-page', reason, page}
  }
  const reason = `The headings of ${nameOf(page)} are too deep for a number, as the page’s own, ${page.head.number}, uses every level of their format${andMore(full, 'page')}; ${remedy}`
  return {ruleId: 'deep-heading', reason, page}
}

function gap(pages: readonly IndexedPage[]): SiteHint | undefined {
  const firstUnder = (page: IndexedPage): IndexedPage | undefined =>
    page.pages.find(({head}) => head.number !== undefined)
  const causes = pages.filter((page) => {
    const first = firstUnder(page)?.head
    return first && page.records.some(({item, tally}) => item.depth && tally?.level === first.level)
  })
  const [page] = causes
  if (!page) return undefined
  const reason = `The sidebar skips to ${firstUnder(page)?.head.number} under ${nameOf(page)}, as that page’s own headings take the numbers before it${andMore(causes, 'page')}; set \`sections: 'files'\` in \`book\` to leave them to the pages`
  return {ruleId: 'sidebar-gap', reason, page}
}

interface Typed {
  page: IndexedPage
  typed: string
  live: string
  differs: boolean
  isDoubtful: boolean
  /** It is in a heading, which gets a hint on its own page. */
  isHeading: boolean
}

function typedIn(page: IndexedPage): Typed[] {
  const {node, content, standIn} = page.entry
  const live = titleNumberOf(page.head, node.type === 'part')
  if (live?.typedNumbers !== 'keep') return []
  const own = toText(page.head.item.title)
  return [...new Set([own, content?.title, node.label])].flatMap((text) => {
    const {typed, differs, isDoubtful} = typedNumberIn(text ?? '', live)
    const isHeading = !standIn && text === own
    return typed ? [{page, typed, live: live.number, differs, isDoubtful, isHeading}] : []
  })
}

/** Whether a typed number would be right with one chapter less before it. */
function isOneBehind({typed, live}: Typed): boolean {
  const [first, ...rest] = live.match(/\d+/g) ?? []
  return String(typed.match(/\d+/g)) === String([Number(first) - 1, ...rest])
}

function typedNumbers(books: readonly BookIndex[]): SiteHint | undefined {
  const byBook = books.map((index) => ({index, found: flatten(index.pages).flatMap(typedIn)}))
  for (const {index, found} of byBook) {
    const landing = flatten(index.pages).find(({head}) => head.tally && head.item.depth)
    const wrong = found.filter(({differs}) => differs)
    const [first] = wrong
    if (!first || !landing?.entry.content || found.some(({page}) => page === landing)) continue
    if (!wrong.every(isOneBehind)) continue
    const reason = `Unexpected typed number \`${first.typed}\` beside the live one, \`${first.live}\`, in ${nameOf(first.page)}, and each typed number is one behind; add \`unnumbered: true\` to the front matter of ${nameOf(landing)}`
    return {ruleId: 'typed-number', reason, page: landing}
  }
  const sure = byBook.flatMap(({found}) => found).filter((at) => !at.isDoubtful && !at.isHeading)
  const first = sure.find(({differs}) => differs) ?? sure[0]
  if (!first) return undefined
  const pages = sure.map(({page}) => page)
  const reason = `In the title or label of ${nameOf(first.page)}${andMore(pages, 'page')}: ${typedNumberReason(first.typed, first.live)}`
  return {ruleId: 'typed-number', reason, page: first.page}
}
