import {
  type BookIndex,
  type Books,
  digestOfAll,
  digestsByFile,
  flatten,
  type IndexedPage,
  numberedOutline,
  type SiteOutlineEntry
} from '@remark-numbering/book/internal'
import {hintsFor, type SiteHint} from './hints.js'
import {titleNumberOf} from './labels.js'
import {reportHint} from './report.js'
import {summaryOf} from './summary.js'
import type {HtmlOf} from './written-html.js'
import {mismatchesIn} from './written-pages.js'

/** A site's books as they were counted at one time. */
export interface NumberedSite {
  /** For each of the site's books, an entry for each of its own. */
  outlines: SiteOutlineEntry[][]
  /** A line for each book, articles aside, for the host's logger. */
  summary(): string[]
  /** Prints the books' faults and what will surprise, unless it has been printed. It throws under `strict`. */
  reportHints(): void
  /** The same for the pages whose HTML does not have the numbers of the index. */
  checkBuild(htmlOf: HtmlOf): void
  /** The pages and partials, as the site spells their paths. */
  files: string[]
  /** For each of those, a digest of what it takes from the index. Ask before the next count. */
  digests(): Map<string, string>
  /** The same for any other page. */
  digest: string
}

/** Checks a site's files and counts its books. Call it before pages compile, and after each change. */
export function numberSite(books: Books): NumberedSite {
  books.update()
  const {indexes} = books
  const outlines = indexes.map((index) => outlineOf(books, index))
  // After books of files, a site's own book only lists the pages outside them.
  const outside = books.source.site?.ofFiles && indexes.at(-1)
  return {
    outlines,
    files: [
      ...new Set(
        indexes.flatMap(({files}) => Array.from(files, ([file, {node}]) => node.given ?? file))
      )
    ],
    digests: () => digestsByFile(books),
    digest: digestOfAll(books),
    summary: () =>
      indexes.flatMap((index, at) =>
        index.outline.shape === 'article' || index === outside
          ? []
          : summaryOf(index, outlines[at] ?? [], (at === 0 && outside?.others) || index.others)
      ),
    reportHints() {
      for (const {outline, faults, blank} of indexes)
        for (const {isHint = false, file = outline.root, ...fault} of faults)
          reportHint(file, {...fault, isHint}, blank.style.settings)
      reportAll(hintsFor(indexes))
    },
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
