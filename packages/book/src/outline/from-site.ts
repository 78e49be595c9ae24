import path from 'node:path'
import type {VFile} from 'vfile'
import {fromRoot, nearestAbove, pathOf, realPath} from '../paths.js'
import {fromFiles} from './from-files.js'
import {readOptions} from './options.js'
import type {Outline, OutlineNode, OutlineSource} from './outline.js'
import type {Site, SiteBook, SiteEntry} from './site.js'

/** The outlines of a site's books. */
export function fromSite(site: Site): OutlineSource {
  const files = site.ofFiles && fromFiles(readOptions(site.ofFiles))
  return {
    ...files,
    site,
    data: site.data,
    outlines: (host) => [...(files?.outlines(host) ?? []), ...site.books().map(outlineOf)]
  }
}

/** The language that a file has from its book. This is needed before any index is. */
export function languageOf(site: Site, file: VFile): string | undefined {
  const scope = site.scopeOf?.(file)
  const books = site.books().filter((book) => scope === undefined || book.scope === scope)
  const name = pathOf(file)
  const has = (entry: SiteEntry): boolean =>
    ('file' in entry && entry.file === name) || Boolean(entry.pages?.some(has))
  const lists = ({chapters, appendices = [], others = []}: SiteBook): boolean =>
    [chapters, appendices, others].some((entries) => entries.some(has))
  const book =
    books.find(lists) ?? nearestAbove(books, name) ?? (scope === undefined ? undefined : books[0])
  return book?.lang
}

function outlineOf(book: SiteBook): Outline {
  const realFolders = new Map<string, string>()
  const toNode = (entry: SiteEntry): OutlineNode => {
    const pages = entry.pages?.map(toNode) ?? []
    if ('part' in entry)
      return {...entry, type: 'part', file: '', path: '', title: entry.part, pages}
    if (!('file' in entry)) return {...entry, type: 'group', file: '', path: '', pages}
    const {dir, base} = path.parse(entry.file)
    const folder = realFolders.get(dir) ?? realPath(dir)
    realFolders.set(dir, folder)
    const name = entry.path ?? fromRoot(book.root, entry.file)
    const file = path.join(folder, base)
    return {...entry, type: 'page', file, given: entry.file, path: name, pages}
  }
  return {
    scope: book.scope,
    name: book.name,
    lang: book.lang,
    root: realPath(book.root),
    sections: book.sections,
    chapters: book.chapters.map(toNode),
    appendices: book.appendices?.map(toNode) ?? [],
    others: book.others?.map(toNode) ?? [],
    shape: book.article ? 'article' : 'sidebar',
    faults: []
  }
}
