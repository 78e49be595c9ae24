import {type ListedBook, listBooks, type Site, type SiteBook} from '@remark-numbering/book/internal'
import type {Options as PresetOptions} from '@remark-numbering/preset'
import {
  type HostFacts,
  readRecord,
  type SuiteSettings,
  siteOfRecord
} from '@remark-numbering/site-kit'
import {pagesIn, type Source} from './sources.js'

/** What the command makes of a config and its own flags. */
export interface Config {
  books: readonly ListedBook[]
  citations?: SuiteSettings['citations']
  preset: PresetOptions
  pandoc: boolean
  quarkdown: boolean
}

/** Throws if the file is broken. Without a file, it gives what the flags say. */
export type ReadConfig = (file: string | undefined) => Config

/** How pages are read. While this stays the same, so does what has been read. */
export interface Reading extends Omit<Config, 'books'> {
  books: ReadonlyArray<Omit<ListedBook, 'files'>>
  /** No book is described, so each page is numbered alone. */
  isAlone: boolean
  host: HostFacts
  /** What a site has that its record cannot hold. */
  unrecorded: readonly string[]
}

export interface Setup {
  reading: Reading
  /** It gives the outlines if `reading` has no books. */
  site: Site
}

const plainHost: HostFacts = {math: true}

/** `deep` is how many folders down pages are looked for. Throws if the source is broken. */
export function readSetup(source: Source, readConfig: ReadConfig, deep?: number): Setup {
  if (source.kind === 'record') return fromRecord(source)
  const {books, preset, ...readers} = readConfig(source.kind === 'config' ? source.path : undefined)
  const isAlone = books.length === 0
  const pages = isAlone ? pagesIn(source.folder, deep) : books.flatMap(({files}) => files)
  const pandoc =
    readers.pandoc ||
    books.some(({project}) => project?.markdown === 'pandoc') ||
    pages.some((name) => /\.[qr]md$/i.test(name))
  const hasNoMath = !isAlone && books.every(({project}) => project?.markdown === 'gfm')
  return {
    site: {books: () => eachAlone(source.folder, pages), numbersOthers: true},
    reading: {
      books: books.map(withoutFiles),
      citations: readers.citations,
      preset,
      pandoc,
      quarkdown: readers.quarkdown || pages.some((name) => /\.qd$/i.test(name)),
      isAlone,
      host: hasNoMath ? {math: false} : plainHost,
      unrecorded: []
    }
  }
}

function fromRecord({path, folder}: Source): Setup {
  const record = readRecord(path, folder)
  const {citations, preset, pandoc, host, unrecorded} = record
  const {books: ofSite, options} = record.outlines
  const books = options.length > 0 ? listBooks(options).map(withoutFiles) : []
  const isAlone = books.length === 0 && ofSite.every(({article}) => article)
  // A partial counts in the page that shows it.
  const pages = isAlone ? pagesIn(folder).filter((name) => !/[\\/]_[^\\/]*$/.test(name)) : []
  return {
    site: siteOfRecord(record, isAlone ? eachAlone(folder, pages) : ofSite),
    reading: {books, citations, preset, pandoc, quarkdown: false, isAlone, host, unrecorded}
  }
}

function withoutFiles({options, project, root}: ListedBook): Reading['books'][number] {
  return {options, project, root}
}

/** Each page is a book of its own, and all can refer to each other. A new file joins the first. */
function eachAlone(root: string, files: readonly string[]): SiteBook[] {
  const chapters = [[], ...files.map((file) => [{file, href: ''}])]
  return chapters.map((own) => ({scope: '', root, chapters: own, article: true}))
}
