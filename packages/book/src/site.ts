import path from 'node:path'
import type {Transform} from '@remark-numbering/core'
import {registerService, suiteOf} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {digestOfAll, digestsByFile} from './digests.js'
import {openShelf, outlineOf} from './outline.js'
import {fromRoot, nearestAbove, realPath} from './paths.js'
import type {Catalog, Plan, PlanEntry} from './plan.js'
import {readFor} from './reader.js'
import {registerBooks} from './service.js'
import type {Shelf} from './shelf.js'
import type {OutlineEntry, Site, SiteBook, SiteEntry} from './site-types.js'

function planOf(book: SiteBook): Plan {
  const folders = new Map<string, string>()
  const toEntry = (entry: SiteEntry): PlanEntry => {
    const pages = entry.pages?.map(toEntry) ?? []
    if ('part' in entry)
      return {type: 'part', file: '', path: '', title: entry.part, href: entry.href, pages}
    if (!('file' in entry)) return {...entry, type: 'group', file: '', path: '', pages}
    const {dir, base} = path.parse(entry.file)
    const folder = folders.get(dir) ?? realPath(dir)
    folders.set(dir, folder)
    const name = entry.path ?? fromRoot(book.root, entry.file)
    const file = path.join(folder, base)
    return {...entry, type: 'page', file, given: entry.file, path: name, pages}
  }
  return {
    scope: book.scope,
    lang: book.lang,
    root: realPath(book.root),
    chapters: book.chapters.map(toEntry),
    appendices: book.appendices?.map(toEntry) ?? [],
    others: book.others?.map(toEntry) ?? [],
    shape: book.article ? 'article' : 'sidebar',
    unmatched: []
  }
}

function siteCatalog(site: Site): Catalog {
  return {key: site.books, site, plans: () => site.books().map(planOf)}
}

/** The book that gives a file its language. This is needed before any index is. */
function bookOf(site: Site, file: VFile): SiteBook | undefined {
  const scope = site.scopeOf?.(file)
  const books = site.books().filter((book) => scope === undefined || book.scope === scope)
  const name = path.resolve(file.cwd, file.path ?? '-')
  const has = (entry: SiteEntry): boolean =>
    ('file' in entry && entry.file === name) || Boolean(entry.pages?.some(has))
  const lists = ({chapters, appendices = [], others = []}: SiteBook): boolean =>
    [chapters, appendices, others].some((entries) => entries.some(has))
  return (
    books.find(lists) ?? nearestAbove(books, name) ?? (scope === undefined ? undefined : books[0])
  )
}

/** Numbers a page as part of its site's books. */
export function siteBooks(this: Processor, site: Site): Transform | undefined {
  const transform = registerBooks(this, siteCatalog(site))
  // Named to run after the settings, which it has the last word on.
  registerService(this, {
    name: 'site-pages',
    host: (host, file) => ({
      ...host,
      pageLocale: (readFor(file) ?? bookOf(site, file))?.lang ?? host.pageLocale
    }),
    phases: ({file}) => ({
      settings: (settings) =>
        !readFor(file) && site.isDraft?.(file) ? {...settings, strict: false, log: false} : settings
    })
  })
  return transform
}

/** A processor, whatever trees it takes and gives. Calling it makes a copy. */
type AnyProcessor = () => unknown

function shelfOf(site: Site, processor: AnyProcessor): Shelf {
  // A copy would lose a parser that was set after the plugins, as Sätteri's is.
  if (suiteOf(processor as Processor)?.plugins.some(({name}) => name === 'site-pages'))
    return openShelf(siteCatalog(site), processor as Processor)
  const copy = processor() as Processor
  copy.use(siteBooks, site)
  return openShelf(siteCatalog(site), copy)
}

/** Each book's numbered outline, with an entry for each of the site's. */
export function readSite(site: Site, processor: AnyProcessor): OutlineEntry[][] {
  const shelf = shelfOf(site, processor)
  return shelf.books.map((book) => outlineOf(shelf, book))
}

/** For each page and partial, a digest of what it can see of the others. Prose is no part of it. */
export function siteDigests(site: Site, processor: AnyProcessor): Map<string, string> {
  return digestsByFile(shelfOf(site, processor))
}

/** The same for all books at once. */
export function siteDigest(site: Site, processor: AnyProcessor): string {
  return digestOfAll(shelfOf(site, processor))
}
