import type {Page} from '@remark-numbering/core'
import {
  type Context,
  type CounterStyle,
  type Format,
  parseFormat,
  rejectOption,
  unexpected
} from '@remark-numbering/core/internal'
import {type Defaults, defaultsOf, usualFormat} from './doctypes.js'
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

/** Formats, and what changed them in the body of the page. */
export interface MergedFormats extends Defaults {
  changes: FormatEntry[]
}

/** Merges the layers' formats into the document type's. */
export function mergeFormats(
  {page, suite}: Context,
  doctype: Doctype,
  layers: readonly Layer[]
): MergedFormats {
  const defaults = defaultsOf(suite, doctype)
  const symbols = symbolsOf(layers)
  const changes: FormatEntry[] = []
  let formats = new Map(defaults.formats)
  let {otherFormat} = defaults

  for (const layer of layers) {
    const isOff = layer.reset === 'off'
    if (layer.reset) {
      formats = new Map(
        isOff ? Array.from(suite.kinds.keys(), (key) => [key, undefined]) : defaults.formats
      )
      otherFormat = isOff ? undefined : defaults.otherFormat
      // A part's letter shows only where its whole has a number, so it needs no turning off.
      formats.set('subfigures', defaults.formats.get('subfigures'))
    }
    for (const {key, format: given, at = layer.at} of layer.formats ?? []) {
      const entry = {key, format: given === true ? usualFormat(suite, doctype, key) : given, at}
      const format = compile(page.warn, entry, symbols)
      const before = formats.has(key) ? formats.get(key) : otherFormat
      if (layer.isDirective && before && sourceOf(before) !== sourceOf(format)) changes.push(entry)
      formats.set(key, format)
    }
  }
  return {formats, otherFormat, changes}
}

export function symbolsOf(layers: readonly Layer[]): Map<string, CounterStyle> {
  return new Map(layers.flatMap((layer) => layer.symbols ?? []))
}

function sourceOf(format: Format | undefined): unknown {
  return typeof format === 'object' ? format.source : format
}

export function compile(
  report: Page['warn'],
  entry: FormatEntry,
  symbols: ReadonlyMap<string, CounterStyle>
): Format | undefined {
  const {key, format, at} = entry
  if (typeof format !== 'string') return format === true ? undefined : format
  const pattern = parseFormat(format, symbols)
  if (!pattern) report('invalid-format', withoutCounter(entry), at)
  if (pattern?.escaped) {
    report(
      'letter-in-format',
      `Unexpected counter letter inside a word in the format \`${format}\` of \`${key}\`; write \`${pattern.escaped}\` to keep the word`,
      at
    )
  }
  return pattern
}
