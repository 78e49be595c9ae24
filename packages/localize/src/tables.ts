import type {Language} from '@remark-numbering/core'
import {type Complain, didYouMean, readEntries, unexpected} from '@remark-numbering/core/internal'
import {commonLanguageNames, englishName, type Locale, parseLocale} from './locale.js'
import {locales} from './locales/index.js'
import {builtInEntries, withoutReplaced} from './std.js'

export type Entries = Map<string, string>

/** Entries by table name, then by locale key. */
export type Tables = Map<string, Map<string, Entries>>

export function readLocale(value: unknown, name: string, complain: Complain): Locale | undefined {
  const locale = parseLocale(value)
  if (locale) return locale
  const hint =
    typeof value === 'string'
      ? didYouMean(englishName(value, Object.keys(locales)) ?? value, commonLanguageNames())
      : ''
  complain(
    unexpected(value, name, 'a language tag such as `fr-CA` or an English name such as `Italian`') +
      hint,
    'unknown-language'
  )
  return undefined
}

/** What a template of `std` cannot do without. */
function placeholderOf(key: string): string | undefined {
  if (key.endsWith('/label')) return '{number}'
  if (key.endsWith('/of')) return '{target}'
  return key === 'theorem/title' ? '{title}' : undefined
}

/** Reads `{table: {locale: {key: text}}}` into tables. */
export function addTables(tables: Tables, value: unknown, complain: Complain): void {
  for (const [name, byLocale] of readEntries(
    value,
    'localization',
    'tables such as `{mylib: {en: {key: "text"}}}`',
    complain
  )) {
    const table = tables.get(name) ?? new Map<string, Entries>()
    tables.set(name, table)
    for (const [typed, texts] of readEntries(
      byLocale,
      `localization.${name}`,
      'entries by locale, such as `{en: {key: "text"}}`',
      complain
    )) {
      const path = `localization.${name}.${typed}`
      const localeKey = readLocale(typed, `localization.${name}`, complain)?.keys[0]
      if (!localeKey) continue
      const entries = table.get(localeKey) ?? new Map<string, string>()
      table.set(localeKey, entries)
      for (const [key, text] of readEntries(
        texts,
        path,
        'entries such as `{key: "text"}`',
        complain
      )) {
        const placeholder = name === 'std' && placeholderOf(key)
        if (typeof text !== 'string' && typeof text !== 'number')
          complain(unexpected(text, `${path}.${key}`, 'text'))
        else if (placeholder && !String(text).includes(placeholder)) {
          complain(unexpected(text, `${path}.${key}`, `a template with \`${placeholder}\` in it`))
        } else entries.set(key, String(text))
      }
    }
  }
}

/** A locale with the tables in force. It holds only data, as a book's index keeps it. */
export class Translator implements Language {
  readonly tag: string
  readonly direction: 'ltr' | 'rtl'
  readonly #keys: readonly string[]
  readonly #layers: readonly Tables[]
  readonly #std: Entries[]

  /** `layers` has the one that wins first. */
  constructor({tag, direction, keys}: Locale, layers: readonly Tables[]) {
    this.tag = tag
    this.direction = direction
    this.#keys = keys
    this.#layers = layers
    this.#std = this.sources('std')
  }

  get hasLabels(): boolean {
    return this.#std.length > 0
  }

  /** The entries of a table that suit the locale, the best first. */
  sources(table: string): Entries[] {
    const found: Entries[] = []
    const own: Entries[] = []
    for (const key of this.#keys) {
      const given = this.#layers.flatMap((tables) => tables.get(table)?.get(key) ?? [])
      const builtIn = table === 'std' && builtInEntries(key)
      own.push(...given)
      found.push(...given)
      if (builtIn) found.push(withoutReplaced(builtIn, own))
    }
    return found
  }

  lookUp(table: string, key: string): string | undefined {
    return (table === 'std' ? this.#std : this.sources(table))
      .find((entries) => entries.has(key))
      ?.get(key)
  }

  word(key: string): string | undefined {
    const word = this.lookUp('std', key)
    // A bare word such as `cont.` must not take the label's place.
    return key === 'continued' && word?.includes('{label}') === false ? `{label} (${word})` : word
  }

  choose(byLocale: Readonly<Record<string, string>>): string | undefined {
    const byKey = new Map(
      Object.entries(byLocale).map(([typed, value]) => [parseLocale(typed)?.keys[0], value])
    )
    return this.#keys.map((key) => byKey.get(key)).find((value) => value !== undefined)
  }
}
