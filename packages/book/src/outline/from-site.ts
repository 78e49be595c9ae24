import path from 'node:path'
import {fromRoot, realPath} from '../paths.js'
import {type FileSource, fromFiles} from './from-files.js'
import {readOptions} from './options.js'
import type {Outline, OutlineNode} from './outline.js'
import type {Site, SiteBook, SiteEntry} from './site.js'

/** The outlines of a site's books. */
export function fromSite(site: Site): FileSource {
  const files = site.ofFiles && fromFiles(readOptions(site.ofFiles))
  return {
    ...files,
    key: site.books,
    site,
    outlines: (host) => [...(files?.outlines(host) ?? []), ...site.books().map(outlineOf)]
  }
}

function outlineOf(book: SiteBook): Outline {
  const realFolders = new Map<string, string>()
  const toNode = (entry: SiteEntry): OutlineNode => {
    const pages = entry.pages?.map(toNode) ?? []
    if ('part' in entry)
      return {type: 'part', file: '', path: '', title: entry.part, href: entry.href, pages}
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
