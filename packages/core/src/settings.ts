import {type Format, parseFormat} from './counting/format.js'
import type {Kind} from './types.js'

export type CaptionPosition = 'top' | 'bottom'

/** A page's settings. They start from the kinds' defaults, and `configure` changes them. */
export interface Settings {
  doctype: string
  /** By key. A key that is off has no entry. */
  formats: Map<string, Format>
  start: Map<string, number>
  /** Missing for `auto`. */
  topLevel: number | undefined
  requireCaption: boolean
  /** By key, or by `default`. */
  captionPosition: Map<string, CaptionPosition>
  strict: boolean
  log: boolean
}

const defaultFormats = new WeakMap<Kind, Format | undefined>()

function defaultFormat(kind: Kind): Format | undefined {
  if (!defaultFormats.has(kind)) defaultFormats.set(kind, parseFormat(kind.format ?? ''))
  return defaultFormats.get(kind)
}

export function defaultSettings(kinds: ReadonlyMap<string, Kind>, log: boolean): Settings {
  const formats = new Map<string, Format>()
  for (const [key, kind] of kinds) {
    const format = defaultFormat(kind)
    if (format) formats.set(key, format)
  }
  return {
    doctype: 'paged',
    formats,
    start: new Map(),
    topLevel: undefined,
    requireCaption: false,
    captionPosition: new Map(),
    strict: false,
    log
  }
}
