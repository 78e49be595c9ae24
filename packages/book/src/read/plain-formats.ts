// A parsed format holds functions, so a book keeps what it was parsed from.
import {
  counterStyle,
  doubling,
  type Format,
  type Pattern,
  parseFormat,
  type Settings
} from '@remark-numbering/core/internal'

interface PlainPattern {
  source: string
  /** Each character with its counter style's name, or its glyphs. */
  symbols?: Array<[string, string | readonly string[]]> | undefined
}

export type PlainFormat =
  | PlainPattern
  | {source: string; patterns: Array<PlainPattern | null>}
  /** The function that the options give this key. */
  | {option: string}

function toPlainPattern({source, symbols}: Pattern): PlainPattern {
  return {source, symbols: symbols && Array.from(symbols, ([sign, {typed = ''}]) => [sign, typed])}
}

export function toPlainFormat(format: Format, {formats}: Settings): PlainFormat {
  if (typeof format === 'function')
    return {option: [...formats].find(([, other]) => other === format)?.[0] ?? ''}
  if ('levels' in format) return toPlainPattern(format)
  return {...format, patterns: format.patterns.map((one) => (one ? toPlainPattern(one) : null))}
}

function fromPlainPattern({source, symbols}: PlainPattern): Pattern | undefined {
  const styles = symbols?.flatMap(([sign, typed]) => {
    const style = typeof typed === 'string' ? counterStyle(typed) : doubling(typed)
    return style ? [[sign, style] as const] : []
  })
  return parseFormat(source, styles && new Map(styles))
}

/** `options` are the settings of a page that sets nothing itself. */
export function fromPlainFormat(format: PlainFormat, options: Settings): Format | undefined {
  if ('option' in format) return options.formats.get(format.option)
  if (!('patterns' in format)) return fromPlainPattern(format)
  return {
    ...format,
    patterns: format.patterns.map((one) => (one ? fromPlainPattern(one) : undefined))
  }
}
