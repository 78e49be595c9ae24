import {parseLocale} from './locale.js'
import {defaults, type Noun, terms, type Words} from './words.js'

export type Entries = Map<string, string>

/** These follow the user's `default/label`, as blocks and keys of their own do. */
const addedByUsers = ['solution', 'conjecture', 'axiom', 'algorithm', 'footnote']

function expand({tag: _, ...words}: Words): Entries {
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
    if (!addedByUsers.includes(term)) entries.set(`${term}/label`, all['default/label'])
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

const expanded = new WeakMap<Words, Entries>()

/** The built-in entries for one of a locale's keys. */
export function builtInEntries(languages: readonly Words[], key: string): Entries | undefined {
  // Parsing a tag is slow, so those of other languages are ruled out first.
  const words = languages.find(
    ({tag}) => tag.split('-')[0] === key.split('-')[0] && parseLocale(tag)?.keys[0] === key
  )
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
    // Authors may still type the usual name before a reference.
    const usual = ['', '/short'].flatMap((form) =>
      [term + form, `${term}${form}/plural`].flatMap((key) => builtIn.get(key) ?? []).join('/')
    )
    entries.set(`${term}/typed`, [builtIn.get(`${term}/typed`), ...usual].join(','))
    if (isSameWord(name, builtIn.get(term) as string, builtIn.get(`${term}/short`))) continue
    entries.set(`${term}/plural`, name)
    for (const form of ['list', 'short', 'short/plural']) entries.delete(`${term}/${form}`)
  }
  return entries
}
