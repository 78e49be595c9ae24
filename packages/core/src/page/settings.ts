import {type Format, parseFormat, type Symbols} from '../counting/format.js'
import type {TypedNumbers} from '../counting/typed-number.js'
import type {Item, Kind} from '../targets/types.js'
import type {Placed} from '../tree/place.js'

export type CaptionPosition = 'top' | 'bottom'

/** A page's settings. They start from the kinds' defaults. */
export interface Settings {
  doctype: string
  /** By key. A key that is off has an entry without a format. */
  formats: ReadonlyMap<string, Format | undefined>
  /** The format of keys without an entry. */
  otherFormat: Format | undefined
  /** The author's counters, for the formats that items bring. */
  symbols?: Symbols
  start: ReadonlyMap<string, number>
  /** Missing for `auto`. */
  topLevel: number | undefined
  requireCaption: boolean
  typedNumbers: TypedNumbers
  /** By key, or by `default`. */
  captionPosition: ReadonlyMap<string, CaptionPosition>
  /** Narrows which elements take a number, for a reader that follows another tool. */
  counts?: ((item: Item, at: Placed) => boolean) | undefined
  /** For such a reader too: a figure before the first chapter is 0.1. */
  hasChapterZero?: boolean
  /** Settings that only a plugin understands, by name. */
  others: Readonly<Record<string, string | boolean | undefined>>
  strict: boolean | 'all'
  /** Rules that give no message. */
  ignore: readonly string[]
  log: boolean
}

/** The formats that the kinds have when nothing sets one. */
export function defaultFormats(kinds: ReadonlyMap<string, Kind>): Settings['formats'] {
  return new Map(Array.from(kinds, ([key, kind]) => [key, parseFormat(kind.format ?? '')]))
}

export function defaultSettings(
  doctype: string,
  formats: Settings['formats'],
  log: boolean
): Settings {
  return {
    doctype,
    formats,
    otherFormat: undefined,
    start: new Map(),
    topLevel: undefined,
    requireCaption: false,
    typedNumbers: 'keep',
    captionPosition: new Map(),
    others: {},
    strict: false,
    ignore: [],
    log
  }
}

/** The document type, if it is one of those that follow LaTeX's classes. */
export function latexClass({doctype}: Pick<Settings, 'doctype'>): 'article' | 'book' | undefined {
  return doctype === 'article' || doctype === 'book' ? doctype : undefined
}

/** A key's format. A key that nothing has set takes that of `like`. */
export function formatOf(settings: Settings, key: string, like?: string): Format | undefined {
  if (settings.formats.has(key)) return settings.formats.get(key)
  return like === undefined ? settings.otherFormat : formatOf(settings, like)
}
