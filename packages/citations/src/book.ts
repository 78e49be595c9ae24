// Joins what all pages cite. A page that is in no book is one by itself.
import type {Page, PageValue} from '@remark-numbering/core'
import {type Datum, dataKey} from './collect.js'
import {type Formatted, formatText, type Text, type Written} from './format/text.js'
import {type Citation, type Cite, keysIn, readCitation} from './read/citation.js'
import type {Sources} from './read/sources.js'

type Value = PageValue & {value: Datum}

interface Outcome extends Formatted {
  /** This page's citations, in order. */
  own: Array<Written | undefined>
  /** The first of each spelling. */
  first: Map<string, Written | undefined>
}

/** The citations of a book, as one of its pages sees them. */
export class CitedBook {
  /** The address of the page that has the list of works. It is empty for this one. */
  readonly listPage: string
  /** No page gives the list a place, and this one is the last. */
  readonly endsHere: boolean
  /** Something in it may cite a work. */
  readonly cites: boolean
  readonly #ids: ReadonlySet<string>
  readonly #values: readonly Value[]
  readonly #sources: Sources
  #formatted: Outcome | undefined

  constructor(values: readonly PageValue[], sources: Sources) {
    this.#values = values as Value[]
    this.#sources = sources
    const list = this.#values.find(({value}) => value.type === 'list')
    const last = values.at(-1)
    this.listPage = (list ?? last)?.href ?? ''
    this.endsHere = !list && Boolean(last?.isOwn)
    this.cites =
      Boolean(sources.settings.nocite) ||
      this.#values.some(({value}) => value.type !== 'page' || value.uncited.length > 0)
    this.#ids = new Set(this.#values.flatMap(({value}) => (value.type === 'page' ? value.ids : [])))
  }

  /** An id of an element comes before a key. */
  meaningOf({key}: Cite): 'element' | 'work' | undefined {
    if (this.#ids.has(key)) return 'element'
    return this.#sources.bibliography.get(key) && 'work'
  }

  citesWork(source: string): boolean {
    return Boolean(readCitation(source)?.cites.some((cite) => this.meaningOf(cite) === 'work'))
  }

  get formatted(): Outcome {
    this.#formatted ??= this.#format()
    return this.#formatted
  }

  #format(): Outcome {
    const {settings, bibliography} = this.#sources
    const text: Text = {citations: [], uncited: keysIn(settings.nocite ?? ''), language: undefined}
    const places: Array<{source: string; isOwn: boolean; at: number}> = []
    let notesBefore = 0
    for (const {value, isOwn} of this.#values) {
      if (value.type === 'page') {
        text.uncited.push(...value.uncited)
        text.language ??= value.language
        notesBefore += value.notes
      } else if (value.type === 'citation') {
        const {cites, isInText} = readCitation(value.source) as Citation
        const works = cites.filter((cite) => this.meaningOf(cite) === 'work')
        const note = this.#sources.usesNotes && value.note ? notesBefore + value.note : 0
        places.push({
          source: value.source,
          isOwn,
          at: works.length > 0 ? text.citations.length : -1
        })
        if (works.length > 0) text.citations.push({cites: works, isInText, note})
      }
    }
    const uncited = text.uncited.includes('*') ? bibliography.keys : new Set(text.uncited)
    text.uncited = [...uncited].filter((key) => bibliography.get(key))

    const isEmpty = text.citations.length + text.uncited.length === 0
    const formatted: Formatted = isEmpty
      ? {citations: [], entries: []}
      : formatText(this.#sources, text)
    const written = ({at}: {at: number}): Written | undefined => formatted.citations[at]
    return {
      ...formatted,
      own: places.filter(({isOwn}) => isOwn).map(written),
      first: new Map(places.toReversed().map((place) => [place.source, written(place)]))
    }
  }
}

/** The book that a page is cited with, and the one whose titles it may repeat. */
export function booksOf(
  page: Page,
  sources: Sources,
  isPartial: boolean
): [own: CitedBook, other: CitedBook] {
  const values = page.data(dataKey, 'book')
  const book = new CitedBook(values, sources)
  const isInBook = isPartial || values.some(({isOwn}) => isOwn)
  return [isInBook ? book : new CitedBook(page.data(dataKey), sources), book]
}
