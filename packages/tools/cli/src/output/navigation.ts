// What ties a book's standalone pages together: their links, and a page of contents.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {ListedBook} from '@remark-numbering/book/internal'
import {VFile} from 'vfile'
import {addressOf} from '../addresses.js'
import type {Converted, Converter} from '../convert/index.js'
import type {BookPlan} from '../input/book.js'
import {generator, type PageLink} from './standalone.js'

function indexOf({root}: BookPlan, book: ListedBook): string {
  return path.join(path.relative(root, book.root), 'index.html')
}

export function contentsWord({language}: Converted): string {
  return language.word('tableofcontents') ?? 'Table of Contents'
}

/** A page's links to its neighbours. `names` has each file's numbered title. */
export function linksOf(
  plan: BookPlan,
  file: string,
  page: Converted,
  names: ReadonlyMap<string, string>
): PageLink[] {
  const book = plan.books.find(({files}) => files.includes(file))
  if (!book) return []
  const own = plan.pages.get(file) as string
  const hrefTo = (other: string): string => addressOf(other, path.dirname(own))
  const {language} = page
  const neighbour = (rel: 'prev' | 'next', step: number, word: string): PageLink[] => {
    const other = book.files[book.files.indexOf(file) + step]
    if (!other) return []
    const text = `${word}${language.word('caption/separator') ?? ': '}${names.get(other)}`
    return [{rel, href: hrefTo(plan.pages.get(other) as string), text}]
  }
  const index = indexOf(plan, book)
  const contents: PageLink[] = hasSource(plan, index)
    ? []
    : [{rel: 'contents', href: hrefTo(index), text: contentsWord(page)}]
  return [
    ...neighbour('prev', -1, language.word('previous') ?? 'Previous'),
    ...contents,
    ...neighbour('next', 1, language.word('next') ?? 'Next')
  ]
}

function hasSource({pages}: BookPlan, page: string): boolean {
  return [...pages.values()].some((other) => other.toLowerCase() === page.toLowerCase())
}

/** Whether a file is there that somebody else wrote. */
function isForeign(output: string): boolean {
  try {
    return !readFileSync(output, 'utf8').includes(generator)
  } catch {
    return false
  }
}

/** Stands in a book's root, under a name that none of its pages has. */
export const contentsFile = (book: ListedBook): string => path.join(book.root, '(contents).md')

/** A page that lists a whole book. */
export function contentsOf(
  book: ListedBook,
  {tag}: Converted['language'],
  convert: Converter
): Converted {
  const matter = tag ? `---\nlang: ${tag}\n---\n\n` : ''
  const value = `${matter}::tableofcontents{scope=book title=""}\n`
  return convert(new VFile({path: contentsFile(book), value}))
}

/** A page of contents for each book that has no `index` of its own, by its output. */
export function indexPages(
  plan: BookPlan,
  outDir: string,
  convert: Converter,
  {language}: Converted
): Map<string, Converted> {
  const pages = new Map<string, Converted>()
  for (const book of plan.books) {
    const index = indexOf(plan, book)
    const output = path.join(outDir, index)
    if (hasSource(plan, index) || pages.has(output) || isForeign(output)) continue
    const page = contentsOf(book, language, convert)
    pages.set(output, {...page, title: contentsWord(page), heading: contentsWord(page)})
  }
  return pages
}
