import type {
  BookIndex,
  Books,
  IndexedPage,
  Site,
  SiteOutlineEntry
} from '@remark-numbering/book/internal'
import {
  type AnyProcessor,
  compiledBooks,
  digestOfAll,
  digestsByFile,
  flatten,
  fromFiles,
  numberedOutline,
  type Options,
  openSite,
  readOptions
} from '@remark-numbering/book/internal'
import {report} from '@remark-numbering/core/internal'
import {VFile} from 'vfile'
import {hintsFor, type SiteHint} from './hints.js'
import {titleNumberOf} from './labels.js'
import {type HtmlOf, mismatchesIn} from './written-pages.js'

/** A site's books as they were counted at one time. */
export interface NumberedSite {
  /** For each of the site's books, an entry for each of its own. */
  outlines: SiteOutlineEntry[][]
  /** For each page and partial, a digest of what it can see of the others. Prose is no part of it. */
  digests: Map<string, string>
  /** The same for all books at once. */
  digest: string
  /** Prints what will surprise, unless it has been printed. It throws under `strict: 'all'`. */
  reportHints(): void
  /** The same for the pages whose HTML does not have the numbers of the index. */
  checkBuild(htmlOf: HtmlOf): void
}

/** Checks a site's files and counts its books. Call it before pages compile, and after each change. */
export function numberSite(site: Site, processor: AnyProcessor): NumberedSite {
  const books = openSite(site, processor)
  const indexes = books.all.map((book) => books.indexOf(book))
  return {
    outlines: indexes.map((index) => outlineOf(books, index)),
    digests: digestsByFile(books),
    digest: digestOfAll(books),
    reportHints: () => reportAll(hintsFor(indexes)),
    checkBuild: (htmlOf) => reportAll(mismatchesIn(indexes, htmlOf))
  }
}

/** `checkBuild` for books of files. If none of their pages was compiled, there is nothing to check. */
export function checkBooks(options: readonly Options[], htmlOf: HtmlOf): void {
  const books = options.length > 0 && compiledBooks(fromFiles(readOptions(options)))
  if (!books) return
  const indexes = books.all.map((book) => books.indexOf(book))
  reportAll(mismatchesIn(indexes, htmlOf))
}

function outlineOf(books: Books, index: BookIndex): SiteOutlineEntry[] {
  const pair = (entries: readonly SiteOutlineEntry[], pages: IndexedPage[]): SiteOutlineEntry[] =>
    entries.map((entry, at) => {
      const page = pages[at] as IndexedPage
      const titleNumber = titleNumberOf(page.head, entry.type === 'part')
      return {...entry, titleNumber, pages: pair(entry.pages, page.pages)}
    })
  return pair(numberedOutline(books, index), index.pages)
}

function reportAll(hints: readonly SiteHint[]): void {
  for (const {ruleId, reason, page} of hints) {
    const index = page.files[0]?.index as BookIndex
    // A group has no file, so its first page stands for it.
    const file = flatten([page.entry]).find(({node}) => node.file)?.node.file ?? index.outline.root
    const hint = {ruleId, reason, position: undefined, isHint: true}
    const host = {prints: true, cutLines: () => 0}
    report(new VFile({path: file}), [hint], host, index.blank.style.settings)
  }
}
