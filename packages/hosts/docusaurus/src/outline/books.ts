import path from 'node:path'
import type {SiteBook} from '@remark-numbering/book/internal'
import type {SiteOptions} from '@remark-numbering/site-kit'
import type {Compiler} from '../host/compiler.js'
import type {DocsVersion, Source} from '../host/content.js'
import type {Doc} from '../host/types.js'
import {findOutlines, type VersionOutline} from './find-outlines.js'
import {addressOf, toDocPage, toPage} from './pages.js'
import {scopeOf, scopeOfVersion, teaserScope} from './scopes.js'

/** A book in one version of the docs, with what it was made from. */
export interface VersionBook extends VersionOutline {
  book: SiteBook
}

const markdownImport = /\bfrom\s*['"].*\.mdx?['"]/
const mayHaveId = /\{[^{}\n]*#|<!--\s*#|\bid=|\\label|\\#|#\|/
const addressInReference = /[[,]\s*(\/[^\]#,\s]*?)\/?[\]#,]/g

/** For each entry of the option `book`, a book in each version of the docs plugin that has it. */
export function versionBooksOf(
  versions: readonly DocsVersion[],
  books: readonly SiteOptions[],
  compiler: Compiler
): VersionBook[] {
  // A doc has one number, so of two sidebars that list it, the first book takes it.
  const taken = new Set<Doc>()
  const outlines = books.flatMap((options) => {
    const found = findOutlines(versions, options, (doc, version) =>
      taken.has(doc) ? undefined : toDocPage(doc, version, compiler)
    )
    for (const doc of found.flatMap(({docs}) => docs)) taken.add(doc)
    return found
  })

  return outlines.map((found) => {
    const {version, outline} = found
    const isFirst = found === outlines.find((other) => other.version === version)
    const rest = isFirst ? version.docs.filter((doc) => !taken.has(doc)) : []
    const book = {
      scope: scopeOfVersion(version),
      root: version.contentPath,
      chapters: outline.chapters,
      appendices: outline.appendices,
      name: outline.name,
      sections: outline.sections,
      others: rest.map((doc) => toDocPage(doc, version, compiler))
    }
    return {...found, book}
  })
}

/**
 * For each scope without a book, a book without chapters. It lists only the pages that others may
 * need, as a change to a listed page's headings has all pages compiled again.
 */
export function booksOutside(
  sources: readonly Source[],
  books: readonly SiteBook[],
  compiler: Compiler
): SiteBook[] {
  const named = new Set(
    sources.flatMap(({text}) => Array.from(text.matchAll(addressInReference), ([, name]) => name))
  )
  const isNeeded = ({text, metadata}: Source): boolean =>
    markdownImport.test(text) || mayHaveId.test(text) || named.has(addressOf(metadata, compiler))
  const scopes = new Set([...sources.map(scopeOf), teaserScope])
  for (const {scope} of books) scopes.delete(scope)
  return Array.from(scopes, (scope) => ({
    scope,
    root: compiler.context.siteDir,
    chapters: [],
    others: sources
      .filter((source) => scopeOf(source) === scope && isNeeded(source))
      .map(({metadata}) => toPage(metadata, compiler))
  }))
}

/** Without a book, a page still has to be counted together with its partials. */
export function articlesOf(
  sources: readonly Source[],
  numbersHeadings: (file: string) => boolean,
  compiler: Compiler
): SiteBook[] {
  return sources
    .filter(({text}) => markdownImport.test(text))
    .map(({file, metadata}) => ({
      article: true,
      scope: file,
      root: path.dirname(file),
      chapters: [],
      [numbersHeadings(file) ? 'chapters' : 'others']: [toPage(metadata, compiler)]
    }))
}
