import {type Format, parseFormat} from '../counting/format.js'
import type {Kind} from '../targets/types.js'

export type CaptionPosition = 'top' | 'bottom'

/** A page's settings. They start from the kinds' defaults. */
export interface Settings {
  doctype: string
  /** By key. A key that is off has no entry. */
  formats: ReadonlyMap<string, Format>
  start: ReadonlyMap<string, number>
  /** Missing for `auto`. */
  topLevel: number | undefined
  requireCaption: boolean
  /** By key, or by `default`. */
  captionPosition: ReadonlyMap<string, CaptionPosition>
  strict: boolean
  log: boolean
}

/** The formats that the kinds have when nothing sets one. */
export function defaultFormats(kinds: ReadonlyMap<string, Kind>): Map<string, Format> {
  const formats = new Map<string, Format>()
  for (const [key, kind] of kinds) {
    const format = parseFormat(kind.format ?? '')
    if (format) formats.set(key, format)
  }
  return formats
}

export function defaultSettings(
  doctype: string,
  formats: ReadonlyMap<string, Format>,
  log: boolean
): Settings {
  return {
    doctype,
    formats,
    start: new Map(),
    topLevel: undefined,
    requireCaption: false,
    captionPosition: new Map(),
    strict: false,
    log
  }
}
