import type {Transform} from '@remark-numbering/core'
import {registerService, suiteOf} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {numberedOutline} from '../look-up/numbered-outline.js'
import {fromSite} from '../outline/from-site.js'
import type {OutlineEntry, Site, SiteBook, SiteEntry} from '../outline/site.js'
import {nearestAbove, pathOf} from '../paths.js'
import {idlePipeline, registerBooks} from '../plugin.js'
import type {Pipeline} from '../read/pipeline.js'
import type {Books} from '../update/books.js'
import {freshBooks} from '../update/cache.js'
import {digestOfAll, digestsByFile} from './digests.js'

/** The book that gives a file its language. This is needed before any index is. */
function bookOf(site: Site, file: VFile): SiteBook | undefined {
  const scope = site.scopeOf?.(file)
  const books = site.books().filter((book) => scope === undefined || book.scope === scope)
  const name = pathOf(file)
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
  const transform = registerBooks(this, fromSite(site), (host, file) => ({
    ...host,
    pageLocale: bookOf(site, file)?.lang ?? host.pageLocale
  }))
  // Plugins run in the order of their names, and this one must follow `numbering-config`.
  registerService(this, {
    name: 'site-pages',
    phases: ({file}) => ({
      settings: (settings) =>
        site.isDraft?.(file) ? {...settings, strict: false, log: false} : settings
    })
  })
  return transform
}

/** A processor, whatever trees it takes and gives. Calling it makes a copy. */
export type AnyProcessor = () => unknown

/** Checks a site's files, and gives its books. The site's pages are counted with these from here on. */
export function openSite(site: Site, processor: AnyProcessor): Books {
  return freshBooks(fromSite(site), pipelineOfSite(site, processor))
}

export function pipelineOfSite(site: Site, given: AnyProcessor): Pipeline {
  const hasPlugin = suiteOf(given as Processor)?.plugins.some(({name}) => name === 'site-pages')
  // A copy would lose a parser that was set after the plugins, as Sätteri's is.
  const processor = (hasPlugin ? given : given()) as Processor
  if (!hasPlugin) processor.use(siteBooks, site)
  return idlePipeline(processor, fromSite(site))
}

/** Each book's numbered outline, with an entry for each of the site's. */
export function readSite(site: Site, processor: AnyProcessor): OutlineEntry[][] {
  const books = openSite(site, processor)
  return books.all.map((book) => numberedOutline(books, books.indexOf(book)))
}

/** For each page and partial, a digest of what it can see of the others. Prose is no part of it. */
export function siteDigests(site: Site, processor: AnyProcessor): Map<string, string> {
  return digestsByFile(openSite(site, processor))
}

/** The same for all books at once. */
export function siteDigest(site: Site, processor: AnyProcessor): string {
  return digestOfAll(openSite(site, processor))
}
