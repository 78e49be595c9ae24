import {
  type CaptionPosition,
  type Complain,
  type CounterStyle,
  checkKeys,
  counterStyle,
  counterStyleNames,
  didYouMean,
  doubling,
  type FormatFunction,
  isRecord,
  limits,
  type Placed,
  readBoolean,
  readEntries,
  readInteger,
  readKeyword,
  type TypedNumbers,
  unexpected
} from '@remark-numbering/core/internal'
import {doctypes} from './doctypes.js'
import type {Doctype} from './options.js'

export interface FormatEntry {
  key: string
  /** Missing for off, and `true` for the key's usual one. A list has one for each level. */
  format: string | Array<string | undefined> | true | FormatFunction | undefined
  at?: Placed | undefined
}

/** What one source says: the options, a key of the front matter, or a directive. */
export interface Layer {
  /** Missing for the options. */
  at?: Placed
  isDirective?: boolean
  doctype?: Doctype | undefined
  /** What the formats so far become before `formats` is merged in. */
  reset?: 'off' | 'defaults' | undefined
  formats?: FormatEntry[]
  captionPosition?: Array<[string, CaptionPosition]>
  topLevel?: number | 'auto' | undefined
  requireCaption?: boolean | undefined
  allEquations?: boolean | undefined
  allHeadings?: boolean | undefined
  referenceForm?: 'label' | 'short' | undefined
  typedNumbers?: TypedNumbers | undefined
  requireReference?: string[] | undefined
  start?: Array<[string, number]>
  symbols?: Array<[string, CounterStyle]>
}

type Reader = (value: unknown, complain: Complain) => Layer

/** Each setting has one reader, whether it comes from options, front matter or a directive. */
export const readers = {
  doctype: (value, complain) => ({doctype: readKeyword(value, 'doctype', doctypes, complain)}),
  numbering: readNumbering,
  captionPosition: readCaptionPosition,
  topLevel: readTopLevel,
  requireCaption: (value, complain) => ({
    requireCaption: readBoolean(value, 'requireCaption', complain)
  }),
  allEquations: (value, complain) => ({allEquations: readBoolean(value, 'allEquations', complain)}),
  allHeadings: (value, complain) => ({allHeadings: readBoolean(value, 'allHeadings', complain)}),
  referenceForm: (value, complain) => ({
    referenceForm: readKeyword(value, 'referenceForm', ['label', 'short'], complain)
  }),
  typedNumbers: (value, complain) => ({
    typedNumbers: readKeyword(value, 'typedNumbers', ['both', 'keep', 'replace'], complain)
  }),
  requireReference: readRequireReference,
  start: readStart,
  symbols: readSymbols
} satisfies Record<string, Reader>

function isOff(value: unknown): boolean {
  return (
    value === null ||
    value === false ||
    (typeof value === 'string' && /^\s*(?:none|false|null|no|off|~)\s*$/i.test(value))
  )
}

function isOn(value: unknown): boolean {
  return value === true || (typeof value === 'string' && /^\s*(?:true|yes|on)\s*$/i.test(value))
}

function readNumbering(value: unknown, complain: Complain): Layer {
  if (isOff(value)) return {reset: 'off'}
  if (isOn(value)) return {reset: 'defaults'}

  const layer: Layer = {formats: []}
  for (const [key, format] of readEntries(
    value,
    'numbering',
    '`false` or an object of formats, such as `{headings: "1.1"}`',
    complain
  )) {
    if (key !== 'merge') layer.formats?.push(...readFormat(key, format, complain))
    else if (readBoolean(format, 'merge', complain) === false) layer.reset = 'off'
  }
  return layer
}

export function readFormat(key: string, value: unknown, complain: Complain): FormatEntry[] {
  if (isOff(value)) return [{key, format: undefined}]
  if (isOn(value)) return [{key, format: true}]
  if (typeof value === 'function') return [{key, format: value as FormatFunction}]
  const format = Array.isArray(value)
    ? readFormatList(key, value, complain)
    : readFormatText(`numbering.${key}`, value, complain)
  return format === undefined ? [] : [{key, format}]
}

function readFormatText(name: string, value: unknown, complain: Complain): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number')
    complain(unexpected(value, name, 'a format such as `1.1`, or `none`'))
  else if (String(value).length > limits.formatLength)
    complain(unexpected(value, name, `at most ${limits.formatLength} characters`), 'limit')
  else return String(value)
  return undefined
}

/** One wrong entry spoils the list, so that no level gets the format of another. */
function readFormatList(
  key: string,
  list: unknown[],
  complain: Complain
): Array<string | undefined> | undefined {
  const name = `numbering.${key}`
  if (key !== 'headings' && key !== 'lists') {
    complain(unexpected(list, name, 'one format, as only `headings` and `lists` take a list'))
    return undefined
  }
  if (list.length === 0 || list.length > limits.formatLevels) {
    const expected = `1 to ${limits.formatLevels} formats, one for each level, such as \`["I.", "A."]\``
    complain(unexpected(list, name, expected))
    return undefined
  }
  const formats: Array<string | undefined> = []
  for (const [index, value] of list.entries()) {
    const format = isOff(value) ? undefined : readFormatText(`${name}[${index}]`, value, complain)
    if (format === undefined && !isOff(value)) return undefined
    formats.push(format)
  }
  return formats
}

function readCaptionPosition(value: unknown, complain: Complain): Layer {
  const keys = ['default', 'figures', 'tables', 'code']
  const sides = isRecord(value) ? value : {default: value}
  checkKeys(sides, '`captionPosition` key', keys, complain)
  const captionPosition = keys.flatMap((key): Array<[string, CaptionPosition]> => {
    const name = isRecord(value) && key !== 'default' ? `captionPosition.${key}` : 'captionPosition'
    const side =
      sides[key] === undefined
        ? undefined
        : readKeyword(sides[key], name, ['top', 'bottom'], complain)
    return side ? [[key, side]] : []
  })
  return {captionPosition}
}

function readTopLevel(value: unknown, complain: Complain): Layer {
  if (typeof value === 'string' && value.trim().toLowerCase() === 'auto') return {topLevel: 'auto'}
  return {
    topLevel: readInteger(value, 'topLevel', [1, 6], (reason) => complain(`${reason}, or \`auto\``))
  }
}

function readRequireReference(value: unknown, complain: Complain): Layer {
  if (isOff(value) || value === '') return {requireReference: []}
  const keys = [value].flat()
  if (!isOn(value) && keys.every((key) => typeof key === 'string')) return {requireReference: keys}
  complain(unexpected(value, 'requireReference', 'a list of keys, such as `["figures", "tables"]`'))
  return {}
}

function readStart(value: unknown, complain: Complain): Layer {
  const entries = readEntries(
    value,
    'start',
    'an object of numbers, such as `{headings: 3}`',
    complain
  )
  const start = entries.flatMap(([key, typed]): Array<[string, number]> => {
    const isTooLarge = typeof typed !== 'object' && Number(typed) > limits.start
    const first = readInteger(typed, `start.${key}`, [0, limits.start], (reason) =>
      complain(reason, isTooLarge ? 'limit' : undefined)
    )
    return first === undefined ? [] : [[key, first]]
  })
  return {start}
}

function readSymbols(value: unknown, complain: Complain): Layer {
  const entries = readEntries(value, 'symbols', 'an object such as `{α: "lower-greek"}`', complain)
  const symbols = entries.flatMap(([character, typed]): Array<[string, CounterStyle]> => {
    if ([...character].length !== 1 || character === '\\') {
      complain(unexpected(character, 'symbols', 'a key of one character, other than `\\`'))
      return []
    }
    const name = typeof typed === 'string' ? typed.trim().toLowerCase() : undefined
    const style = name === undefined ? glyphStyle(typed) : counterStyle(name)
    if (style)
      return [[character, Object.assign(style.bind(null), {typed: name ?? (typed as string[])})]]
    const expected = `a predefined CSS counter style such as \`lower-greek\`, or a list of glyphs of up to ${limits.glyphLength} characters`
    complain(
      unexpected(typed, `symbols.${character}`, expected) +
        (typeof typed === 'string' ? didYouMean(typed, counterStyleNames()) : '')
    )
    return []
  })
  return {symbols}
}

function glyphStyle(value: unknown): CounterStyle | undefined {
  const isGlyph = (glyph: unknown): glyph is string =>
    typeof glyph === 'string' && glyph.length > 0 && glyph.length <= limits.glyphLength
  return Array.isArray(value) && value.length > 0 && value.every(isGlyph)
    ? doubling(value)
    : undefined
}
