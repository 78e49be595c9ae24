import {createHash} from 'node:crypto'
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {SiteBook, SiteEntry, SitePage} from '@remark-numbering/book/internal'

/** What an `<include>` asks for. */
export interface Include {
  file: string
  section: string | undefined
  /** It is shown as a part of the page, and not as code. */
  isMarkdown: boolean
}

const includes =
  /<include\b((?:[^>'"]|'[^']*'|"[^"]*")*)>([^<]+)<\/include>|:+include\[([^\]]+)\](\{.*\})?/g

/** The includes in some source of a file, as JSX or as directives. */
export function includesIn(source: string, from: string, project: string): Include[] {
  return Array.from(source.matchAll(includes), (match) => {
    const attributes = (match[1] ?? match[4] ?? '').replace(/'[^']*'|"[^"]*"/g, '')
    const specifier = (match[2] ?? match[3] ?? '').trim().replace(/\\(?=\W|_)/g, '')
    const [, name = specifier, section] = /^(.*)#(.*)$/.exec(specifier) ?? []
    return {
      file: path.resolve(/\bcwd\b/.test(attributes) ? project : path.dirname(from), name),
      section,
      isMarkdown: /\.mdx?$/.test(name) && !/\blang\b/.test(attributes)
    }
  })
}

/** The Markdown that a page may include, at any depth, and a digest of it. */
export function includedBy(
  page: string,
  source: string,
  project: string
): {files: string[]; digest: string | undefined} {
  const texts = new Map([[page, source]])
  // A loop over a map also reaches what is added on the way.
  for (const [from, text] of texts) {
    for (const {file, isMarkdown} of includesIn(text, from, project))
      if (isMarkdown && !texts.has(file) && existsSync(file))
        texts.set(file, readFileSync(file, 'utf8'))
  }
  texts.delete(page)
  const hash = createHash('sha1').update(JSON.stringify([...texts]))
  return {files: [...texts.keys()], digest: texts.size > 0 ? hash.digest('hex') : undefined}
}

/** Whether what a page includes has changed since its book was made. */
export function hasNewIncludes(
  books: readonly SiteBook[],
  file: string,
  source: string,
  project: string
): boolean {
  const pagesIn = (entries: readonly SiteEntry[] = []): SitePage[] =>
    entries.flatMap((entry) => [...('file' in entry ? [entry] : []), ...pagesIn(entry.pages)])
  const {digest} = includedBy(file, source, project)
  return (
    digest !== undefined &&
    books
      .flatMap(({chapters, appendices, others}) => [chapters, appendices, others].flatMap(pagesIn))
      .some((page) => page.file === file && page.readWith !== digest)
  )
}
