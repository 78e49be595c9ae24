import {parseLocale} from './locale.js'
import {locales} from './locales/index.js'
import type {Entries} from './tables.js'

/** A name and its plural, or one word that is both. */
type Noun = string | [string, string]

const terms = [
  'figure',
  'table',
  'listing',
  'equation',
  'section',
  'appendix',
  'theorem',
  'lemma',
  'corollary',
  'proposition',
  'definition',
  'example',
  'remark',
  'exercise',
  'proof'
] as const

type Term = (typeof terms)[number]
type Title =
  | 'footnotes'
  | 'footnotes/back'
  | 'tableofcontents'
  | 'note'
  | 'tip'
  | 'important'
  | 'warning'
  | 'error'
  | 'caution'

/** One locale of the `std` table. Templates and the separator are given only where they differ. */
export type Words = Record<Term, Noun> &
  Record<Title, string> &
  Partial<Record<`${Term | 'default'}/label` | 'caption/separator', string>>

function expand(words: Words): Entries {
  const template = words['default/label'] ?? '{name}\u00a0{number}'
  const entries = new Map([
    ['default/label', template],
    ['caption/separator', ': ']
  ])
  for (const term of terms)
    entries
      .set(`${term}/label`, template)
      .set(`${term}/plural`, [words[term]].flat().at(-1) as string)
  for (const [key, value] of Object.entries(words))
    entries.set(key, typeof value === 'string' ? value : value[0])
  return entries
}

let wordsByKey: Map<string | undefined, Words> | undefined
const expanded = new Map<Words, Entries>()

/** The built-in entries for one of a locale's keys. */
export function builtInEntries(key: string): Entries | undefined {
  wordsByKey ??= new Map(
    Object.entries(locales).map(([tag, words]) => [parseLocale(tag)?.keys[0], words])
  )
  const words = wordsByKey.get(key)
  if (words && !expanded.has(words)) expanded.set(words, expand(words))
  return words && expanded.get(words)
}
