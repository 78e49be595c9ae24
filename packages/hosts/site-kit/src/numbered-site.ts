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
import {hintsFor, type SiteHint} from './hints.js'
import {titleNumberOf} from './labels.js'
import {reportHint} from './report.js'
import {summaryOf} from './summary.js'
import {type HtmlOf, mismatchesIn} from './written-pages.js'

/** What a site's books have to say in a build. */
export interface Reports {
  /** For each of the site's books, an entry for each of its own. */
  outlines: SiteOutlineEntry[][]
  /** A line for each book, articles aside, for the host's logger. */
  summary(): string[]
  /** Prints what will surprise, unless it has been printed. It throws under `strict: 'all'`. */
  reportHints(): void
  /** The same for the pages whose HTML does not have the numbers of the index. */
  checkBuild(htmlOf: HtmlOf): void
}

/** A site's books as they were counted at one time. */
export interface NumberedSite extends Reports {
  /** For each page and partial, a digest of what it can see of the others. Prose is no part of it. */
  digests: Map<string, string>
  /** The same for all books at once. */
  digest: string
}

/** Checks a site's files and counts its books. Call it before pages compile, and after each change. */
export function numberSite(site: Site, processor: AnyProcessor): NumberedSite {
  const books = openSite(site, processor)
  return {...reportsOf(books), digests: digestsByFile(books), digest: digestOfAll(books)}
}

/** The same for books of files, once any of their pages has been compiled. */
export function reportsOfCompiled(options: readonly Options[]): Reports | undefined {
  const books = options.length > 0 && compiledBooks(fromFiles(readOptions(options)))
  return books ? reportsOf(books) : undefined
}

function reportsOf(books: Books): Reports {
  const indexes = books.all.map((book) => books.indexOf(book))
  const outlines = indexes.map((index) => outlineOf(books, index))
  // After books of files, a site's own book only lists the pages outside them.
  const outside = books.source.site?.ofFiles && indexes.at(-1)
  return {
    outlines,
    summary: () =>
      indexes.flatMap((index, at) =>
        index.outline.shape === 'article' || index === outside
          ? []
          : summaryOf(index, outlines[at] ?? [], (at === 0 && outside?.others) || index.others)
      ),
    reportHints: () => reportAll(hintsFor(indexes)),
    checkBuild: (htmlOf) => reportAll(mismatchesIn(indexes, htmlOf))
  }
}

function outlineOf(books: Books, index: BookIndex): SiteOutlineEntry[] {
  // The outline of a book of files leaves out the pages that it cannot read, and drafts.
  const isListed = ({entry}: IndexedPage): unknown =>
    books.source.site ?? entry.content ?? entry.standIn
  const pair = (entries: readonly SiteOutlineEntry[], all: IndexedPage[]): SiteOutlineEntry[] =>
    all.filter(isListed).map((page, at) => {
      const entry = entries[at] as SiteOutlineEntry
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
    reportHint(file, {ruleId, reason}, index.blank.style.settings)
  }
}
