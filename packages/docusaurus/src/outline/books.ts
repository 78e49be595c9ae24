import path from 'node:path'
import type {SiteBook, SiteEntry, SiteOptions, SitePage} from '@remark-numbering/book/internal'
import {rejectOption} from '@remark-numbering/core/internal'
import type {Compiler} from '../host/compiler.js'
import {type Content, type DocsVersion, fileOf} from '../host/content.js'
import type {Doc, Metadata} from '../host/types.js'
import {readSidebars, type Sidebars} from './sidebars.js'

/** A version's book, with what it was made from. */
export interface VersionBook extends Sidebars {
  version: DocsVersion
  book: SiteBook
}

export function foldersOf({contentPath, contentPathLocalized}: DocsVersion): string[] {
  return contentPathLocalized ? [contentPathLocalized, contentPath] : [contentPath]
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder + path.sep)
}

/** A book for each version of the first docs plugin that has the sidebar. */
export function versionBooksOf(
  content: Content,
  options: SiteOptions,
  compiler: Compiler
): VersionBook[] {
  const all = content.versions.map((version) => toVersionBook(version, options, compiler))
  const first = all.find(({outline}) => outline.branches.size > 0)
  const versionBooks = all.filter(({version}) => version.pluginId === first?.version.pluginId)
  // A name need not be in every version: an old one may lack an appendix.
  const [unmatched] = (first ? versionBooks : all)
    .map(({outline}) => outline.unmatched)
    .sort((a, b) => a.length - b.length)
  if (unmatched?.[0]) rejectOption(unmatched[0])
  if (!first) rejectOption('Unexpected `book` on a site whose docs have no sidebar; add one')

  const docs = new Set<Metadata>(versionBooks.flatMap(({version}) => version.docs))
  const latest = versionBooks.find(({version}) => version.isLast)?.book
  const outsiders = importers(content, compiler, (metadata) => !docs.has(metadata))
  if (latest) latest.others = [...(latest.others ?? []), ...outsiders]
  return versionBooks
}

/** Without a book, a page still has to be counted together with its partials. */
export function articlesOf(content: Content, compiler: Compiler): SiteBook[] {
  return importers(content, compiler, () => true).map((page) => ({
    article: true,
    scope: page.file,
    root: path.dirname(page.file),
    chapters: [page]
  }))
}

/** The pages that import Markdown. */
function importers(
  {sources}: Content,
  compiler: Compiler,
  test: (metadata: Metadata) => boolean
): SitePage[] {
  return sources
    .filter(({text, metadata}) => test(metadata) && /\bfrom\s*['"].*\.mdx?['"]/.test(text))
    .map(({metadata}) => toPage(metadata, compiler))
}

function toPage({source, permalink, title, frontMatter}: Metadata, compiler: Compiler): SitePage {
  const file = fileOf(compiler.context.siteDir, source)
  return {file, href: permalink, title, mdx: compiler.isMdx(file, frontMatter.mdx?.format)}
}

function toVersionBook(
  version: DocsVersion,
  options: SiteOptions,
  compiler: Compiler
): VersionBook {
  const toDocPage = (doc: Doc): SitePage => {
    const page = toPage(doc, compiler)
    // A translation goes by the path of its original.
    const folder = foldersOf(version).find((one) => isInside(one, page.file))
    const name = path.relative(folder ?? version.contentPath, page.file).replaceAll(path.sep, '/')
    return {...page, path: name, names: [doc.id]}
  }
  const sidebars = readSidebars(version, options, toDocPage)
  const {chapters, appendices} = sidebars.outline
  const inBook = new Set([...chapters, ...appendices].flatMap(filesOf))
  const book = {
    scope: version.versionName,
    root: version.contentPath,
    chapters,
    appendices,
    others: version.docs.map(toDocPage).filter(({file}) => !inBook.has(file))
  }
  return {...sidebars, version, book}
}

function filesOf(entry: SiteEntry): string[] {
  return [...('file' in entry ? [entry.file] : []), ...(entry.pages ?? []).flatMap(filesOf)]
}
