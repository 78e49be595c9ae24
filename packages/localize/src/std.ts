import {parseLocale} from './locale.js'
import {locales} from './locales/index.js'
import type {Entries} from './tables.js'

/** A name and its plural, or one word that is both. */
type Noun = string | [name: string, plural: string, listTitle?: string]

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
  'proof',
  'solution',
  'chapter',
  'part'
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
  | 'previous'
  | 'next'
  | 'continued'

const defaults = {
  'default/label': '{name}\u00a0{number}',
  // A label is in the nominative and has no article, so few languages can say "of" before it.
  'default/of': '{name} ({target})',
  'caption/separator': ': ',
  'theorem/title': ' ({title})',
  'theorem/end': '. '
}

/** One locale of the `std` table. Templates and punctuation are given only where they differ. */
export type Words = Record<Term, Noun> &
  Record<Title, string> &
  Partial<Record<`${Term}/short`, Noun>> &
  Partial<Record<keyof typeof defaults | `${Term}/${'label' | 'list' | 'of'}`, string>>

function expand(words: Words): Entries {
  const all = {...defaults, ...words}
  const entries: Entries = new Map()
  const addNoun = (key: string, noun: Noun): void => {
    const [name, plural, listTitle] = typeof noun === 'string' ? [noun, noun] : noun
    entries.set(key, name).set(`${key}/plural`, plural)
    if (listTitle) entries.set(`${key}/list`, listTitle)
  }
  for (const term of terms) {
    const short = words[`${term}/short`]
    addNoun(term, words[term])
    if (short) addNoun(`${term}/short`, short)
    // `solution` is a block that users add, so it follows their `default/label`.
    if (term !== 'solution') entries.set(`${term}/label`, all['default/label'])
  }
  for (const term of ['proof', 'solution'])
    entries.set(
      `${term}/of`,
      all['default/of']
        .replace('{name}', entries.get(term) as string)
        .replace(/^\p{Script=Latin}/u, (letter) => letter.toUpperCase())
    )
  for (const [key, value] of Object.entries(all))
    if (typeof value === 'string') entries.set(key, value)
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

/** Whether a name is ours, in another letter case or cut short, as `Fig.` is. */
function isSameWord(name: string, ours: string, ourShort: string | undefined): boolean {
  return name === ourShort || ours.toLowerCase().startsWith(name.toLowerCase().replace(/\.$/, ''))
}

/**
 * Built-in entries without the forms of the words that `own` replaces: who calls a figure
 * "Plate" wants neither "Figures" nor "Fig.".
 */
export function withoutReplaced(builtIn: Entries, own: readonly Entries[]): Entries {
  if (own.length === 0) return builtIn
  const entries = new Map(builtIn)
  const given = (key: string): string | undefined => own.find((table) => table.has(key))?.get(key)
  for (const term of terms) {
    const name = given(term)
    if (given(`${term}/plural`) !== undefined) entries.delete(`${term}/list`)
    if (given(`${term}/short`) !== undefined) entries.delete(`${term}/short/plural`)
    if (name === undefined) continue
    entries.delete(`${term}/of`)
    if (isSameWord(name, builtIn.get(term) as string, builtIn.get(`${term}/short`))) continue
    entries.set(`${term}/plural`, name)
    for (const form of ['list', 'short', 'short/plural']) entries.delete(`${term}/${form}`)
  }
  return entries
}
