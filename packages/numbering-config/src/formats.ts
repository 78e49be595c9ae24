import type {Page} from '@remark-numbering/core'
import {
  type CounterStyle,
  type Format,
  parseFormat,
  rejectOption,
  type Settings,
  unexpected
} from '@remark-numbering/core/internal'
import {keysOff} from './doctypes.js'
import type {FormatEntry, Layer} from './layer.js'
import type {Doctype} from './options.js'

function withoutCounter({key, format}: FormatEntry): string {
  return unexpected(
    format,
    `numbering.${key}`,
    'a format with a counter (`1`, `a`, `A`, `i` or `I`), or `none`'
  )
}

/** Throws if a format in the options has no counter. */
export function checkFormats({formats = [], symbols}: Layer): void {
  for (const entry of formats) {
    if (typeof entry.format === 'string' && !parseFormat(entry.format, new Map(symbols)))
      rejectOption(withoutCounter(entry))
  }
}

/** Merges the layers' formats into the document type's. */
export function mergeFormats(
  page: Page,
  {doctype, formats: paged}: Settings,
  layers: readonly Layer[]
): Map<string, Format> {
  const defaults = [...paged].filter(([key]) => !keysOff[doctype as Doctype].includes(key))
  const symbols = new Map(layers.flatMap((layer) => layer.symbols ?? []))
  let formats = new Map(defaults)

  for (const layer of layers) {
    if (layer.reset) formats = new Map(layer.reset === 'off' ? [] : defaults)
    for (const entry of layer.formats ?? []) {
      const format = compile(page, {...entry, at: entry.at ?? layer.at}, symbols)
      if (format) formats.set(entry.key, format)
      else formats.delete(entry.key)
    }
  }
  return formats
}

function compile(
  page: Page,
  entry: FormatEntry,
  symbols: ReadonlyMap<string, CounterStyle>
): Format | undefined {
  const {key, format, at} = entry
  if (typeof format !== 'string') return format
  const pattern = parseFormat(format, symbols)
  if (!pattern) page.warn('invalid-format', withoutCounter(entry), at)
  if (pattern?.escaped) {
    page.warn(
      'letter-in-format',
      `Unexpected counter letter inside a word in the format \`${format}\` of \`${key}\`; write \`${pattern.escaped}\` to keep the word`,
      at
    )
  }
  return pattern
}
