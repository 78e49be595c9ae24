import {
  type Format,
  latexClass,
  parseFormat,
  type Suite,
  type Symbols
} from '@remark-numbering/core/internal'
import type {Doctype} from './options.js'

/** The keys that each document type turns off. Each plugin has its kinds' own formats. */
const keysOff: Record<Doctype, readonly string[]> = {
  article: [],
  book: [],
  paged: [],
  plain: ['headings', 'figures', 'tables'],
  slides: ['headings', 'figures', 'tables', 'equations'],
  docs: ['headings', 'figures', 'tables', 'equations']
}

export const doctypes = Object.keys(keysOff) as Doctype[]

/** The formats that a document type starts with. */
export interface Defaults {
  formats: ReadonlyMap<string, Format | undefined>
  otherFormat: Format | undefined
}

const commonFormats = {article: '1', book: '1.1'}
const known = new WeakMap<Suite['kinds'], Map<Doctype, Defaults>>()

export function defaultsOf(suite: Suite, doctype: Doctype, symbols: Symbols): Defaults {
  // A symbol such as `.` or `(` is fixed text in these formats.
  const counters = new Map([...symbols].filter(([character]) => '1aAiI'.includes(character)))
  if (counters.size > 0) return parseDefaults(suite, doctype, counters)
  const byType = known.get(suite.kinds) ?? new Map<Doctype, Defaults>()
  const defaults = byType.get(doctype) ?? parseDefaults(suite, doctype)
  known.set(suite.kinds, byType.set(doctype, defaults))
  return defaults
}

function parseDefaults(suite: Suite, doctype: Doctype, symbols?: Symbols): Defaults {
  const parse = (key: string): Format | undefined =>
    keysOff[doctype].includes(key)
      ? undefined
      : parseFormat(ownFormat(suite, doctype, key), symbols)
  return {
    formats: new Map(Array.from(suite.kinds.keys(), (key) => [key, parse(key)])),
    otherFormat: parse('')
  }
}

function ownFormat({kinds}: Suite, doctype: Doctype, key: string): string {
  const {format = '', formats, counting = 'prefixed'} = kinds.get(key) ?? {}
  const latex = latexClass({doctype})
  if (!latex) return format
  return formats?.[latex] ?? (counting === 'prefixed' ? commonFormats[latex] : format)
}

/** What `true` means as a key's format. */
export function usualFormat(suite: Suite, doctype: Doctype, key: string): string {
  const hasChapters = doctype === 'paged' || doctype === 'book'
  return (
    ownFormat(suite, doctype, key) || suite.kinds.get(key)?.usual || (hasChapters ? '1.1' : '1')
  )
}
