import {type Complain, didYouMean, readEntries, unexpected} from '@remark-numbering/core/internal'
import {commonLanguageNames, englishName, type Locale, parseLocale} from './locale.js'
import type {Entries} from './std.js'

/** Entries by table name, then by locale key. */
export type Tables = Map<string, Map<string, Entries>>

export function readLocale(value: unknown, name: string, complain: Complain): Locale | undefined {
  const locale = parseLocale(value)
  if (locale) return locale
  const hint =
    typeof value === 'string' ? didYouMean(englishName(value) ?? value, commonLanguageNames()) : ''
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
