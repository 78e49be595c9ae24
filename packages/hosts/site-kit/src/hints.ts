// What will surprise the owner of a site. Each kind gives one hint for the whole site.

import type {BookIndex, IndexedPage} from '@remark-numbering/book/internal'
import {flatten} from '@remark-numbering/book/internal'
import {typedNumberReason} from '@remark-numbering/core/internal'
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

function tooDeep(pages: readonly IndexedPage[]): SiteHint | undefined {
  const deep = pages.filter(({head}) => head.tally && head.number === undefined)
  const [page] = deep
  // Where the top level has no number either, headings are switched off.
  if (!page || page.head.level === 1) return undefined
  const levels = Math.max(...deep.map(({head}) => head.level))
  const format = Array(levels).fill('1').join('.')
  const reason = `${nameOf(page)} has no number, as it is deeper in the sidebar than the format of headings goes${andMore(deep, 'page')}; set \`numbering: {headings: '${format}'}\` to number them all`
  return {ruleId: 'deep-page', reason, page}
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
