import type {Page} from '@remark-numbering/core'
import {
  type Context,
  type CounterStyle,
  type Format,
  type Pattern,
  parseFormat,
  rejectOption,
  type Symbols,
  unexpected
} from '@remark-numbering/core/internal'
import {type Defaults, defaultsOf, usualFormat} from './doctypes.js'
import type {FormatEntry, Layer} from './layer.js'
import type {Doctype} from './options.js'

function withoutCounter(key: string, format: string): string {
  return unexpected(
    format,
    `numbering.${key}`,
    'a format with a counter (`1`, `a`, `A`, `i` or `I`), or `none`'
  )
}

/** Throws if a format in the options has no counter. */
export function checkFormats({formats = [], symbols}: Layer): void {
  for (const {key, format} of formats) {
    for (const text of [format].flat()) {
      if (typeof text === 'string' && !parseFormat(text, new Map(symbols)))
        rejectOption(withoutCounter(key, text))
    }
  }
}

/** Formats, and what changed them in the body of the page. */
export interface MergedFormats extends Defaults {
  symbols: Symbols
  changes: FormatEntry[]
}

/** Merges the layers' formats into the document type's. */
export function mergeFormats(
  {page, suite}: Context,
  doctype: Doctype,
  layers: readonly Layer[]
): MergedFormats {
  const symbols = symbolsOf(layers)
  const defaults = defaultsOf(suite, doctype, symbols)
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
  return {formats, otherFormat, symbols, changes}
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
  symbols: Symbols
): Format | undefined {
  const {key, format, at} = entry
  if (typeof format === 'string') return compileText(report, entry, format, symbols)
  if (!Array.isArray(format)) return format === true ? undefined : format

  const patterns = format.map((text, index) => {
    const pattern = text === undefined ? undefined : compileText(report, entry, text, symbols)
    // Only a list's items have something above them to take more counters from.
    if (key !== 'headings' || !pattern || pattern.levels.length <= index + 1) return pattern
    const expected = `at most ${index + 1}, as that is level ${index + 1}`
    const reason = `Unexpected ${pattern.levels.length} counters in the format \`${text}\` of \`headings\`, expected ${expected}`
    if (!pattern.escaped) report('invalid-format', reason, at)
    return pattern
  })
  return {source: JSON.stringify(format), patterns}
}

function compileText(
  report: Page['warn'],
  {key, at}: FormatEntry,
  format: string,
  symbols: Symbols
): Pattern | undefined {
  const pattern = parseFormat(format, symbols)
  if (!pattern) report('invalid-format', withoutCounter(key, format), at)
  if (pattern?.escaped) {
    report(
      'letter-in-format',
      `Unexpected counter letter inside a word in the format \`${format}\` of \`${key}\`; write \`${pattern.escaped}\` to keep the word`,
      at
    )
  }
  return pattern
}
