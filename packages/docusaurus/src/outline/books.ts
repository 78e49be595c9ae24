import path from 'node:path'
import type {SiteBook, SiteOptions, SitePage} from '@remark-numbering/book/internal'
import type {Compiler} from '../host/compiler.js'
import type {Content, DocsVersion, Source} from '../host/content.js'
import type {Doc} from '../host/types.js'
import {findOutlines, type VersionOutline} from './find-outlines.js'
import {toDocPage, toPage} from './pages.js'

/** A book in one version of the docs, with what it was made from. */
export interface VersionBook extends VersionOutline {
  book: SiteBook
}

/** The scope of the versions that readers get by default, whose books can refer to each other. */
export const latestScope = 'latest'

export function scopeOf({isLast, pluginId, versionName}: DocsVersion): string {
  return isLast ? latestScope : `${pluginId}/${versionName}`
}

/** For each entry of the option `book`, a book in each version of the docs plugin that has it. */
export function versionBooksOf(
  content: Content,
  books: readonly SiteOptions[],
  compiler: Compiler
): VersionBook[] {
  // A doc has one number, so of two sidebars that list it, the first book takes it.
  const taken = new Set<Doc>()
  const outlines = books.flatMap((options) => {
    const found = findOutlines(content.versions, options, (doc, version) =>
      taken.has(doc) ? undefined : toDocPage(doc, version, compiler)
    )
    for (const doc of found.flatMap(({docs}) => docs)) taken.add(doc)
    return found
  })

  const docs = new Set<object>(outlines.flatMap(({version}) => version.docs))
  const outsiders = content.sources.filter((one) => !docs.has(one.metadata) && importsMarkdown(one))
  const latest = outlines.find(({version}) => version.isLast)
  return outlines.map((found) => {
    const {version, outline} = found
    const isFirst = found === outlines.find((other) => other.version === version)
    const rest = isFirst ? version.docs.filter((doc) => !taken.has(doc)) : []
    const others: SitePage[] = [
      ...rest.map((doc) => toDocPage(doc, version, compiler)),
      ...(found === latest ? outsiders.map(({metadata}) => toPage(metadata, compiler)) : [])
    ]
    const {chapters, appendices} = outline
    const book = {scope: scopeOf(version), root: version.contentPath, chapters, appendices, others}
    return {...found, book}
  })
}

/** Without a book, a page still has to be counted together with its partials. */
export function articlesOf({sources}: Content, compiler: Compiler): SiteBook[] {
  return sources.filter(importsMarkdown).map(({file, metadata}) => ({
    article: true,
    scope: file,
    root: path.dirname(file),
    chapters: [toPage(metadata, compiler)]
  }))
}

function importsMarkdown({text}: Source): boolean {
  return /\bfrom\s*['"].*\.mdx?['"]/.test(text)
}
