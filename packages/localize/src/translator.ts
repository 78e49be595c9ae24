import type {Language} from '@remark-numbering/core'
import {type Locale, parseLocale} from './locale.js'
import {builtInEntries, type Entries, withoutReplaced} from './std.js'
import type {Tables} from './tables.js'
import type {Words} from './words.js'

/** A locale, and for each layer of tables the entries of `std` that suit it, by the locale's keys. */
export interface PlainLanguage {
  locale: Locale
  layers: Array<Array<[key: string, entries: Array<[string, string]>]>>
}

/** A locale with the tables in force. */
export class Translator implements Language {
  readonly tag: string
  readonly direction: 'ltr' | 'rtl'
  readonly #keys: Locale['keys']
  readonly #layers: readonly Tables[]
  readonly #languages: readonly Words[]
  readonly #std: Entries[]
  /** All of `std` in one table, as every label and reference asks for words. */
  readonly #words: Entries

  /** `layers` has the one that wins first. */
  constructor(
    {tag, direction, keys}: Locale,
    layers: readonly Tables[],
    languages: readonly Words[]
  ) {
    this.#languages = languages
    this.tag = tag
    this.direction = direction
    this.#keys = keys
    this.#layers = layers
    this.#std = this.sources('std')
    const [only, second] = this.#std
    this.#words =
      only && !second ? only : new Map(this.#std.toReversed().flatMap((one) => [...one]))
  }

  static fromJSON({locale, layers}: PlainLanguage, languages: readonly Words[]): Translator {
    const tables = layers.map((layer): Tables => {
      const std = new Map(layer.map(([key, entries]) => [key, new Map(entries)]))
      return new Map([['std', std]])
    })
    return new Translator(locale, tables, languages)
  }

  /** What other pages need of it: the words of labels. */
  toJSON(): PlainLanguage {
    const layers = this.#layers.map((tables) =>
      [...(tables.get('std') ?? [])]
        .filter(([key]) => this.#keys.includes(key))
        .map(([key, entries]): [string, Array<[string, string]>] => [key, [...entries]])
    )
    return {locale: {tag: this.tag, direction: this.direction, keys: this.#keys}, layers}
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
      const builtIn = table === 'std' && builtInEntries(this.#languages, key)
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
    const word = this.#words.get(key)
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
