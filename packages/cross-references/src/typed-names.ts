// The words by which an author may call a target. They are all entries of the table `std`.
import {capitalized, type Language, type Target} from '@remark-numbering/core'

/** Words to be found at either end of a text. */
export class Words {
  readonly #all: ReadonlySet<string>
  /** The longest first. */
  readonly #lengths: readonly number[]

  constructor(words: Iterable<string>) {
    this.#all = new Set(words)
    this.#lengths = [...new Set(Array.from(this.#all, ({length}) => length))].sort((a, b) => b - a)
  }

  has(word: string): boolean {
    return this.#all.has(word)
  }

  atEnd(text: string): string | undefined {
    for (const length of this.#lengths) {
      const word = text.slice(-length)
      if (!this.#all.has(word)) continue
      const previous = text.charAt(text.length - word.length - 1)
      if (previous === ' ' || unspaced.test(word) || !inWord.test(previous)) return word
    }
    return undefined
  }

  /** A word that `isAttached` to a number may run on, as Korean particles do. */
  atStart(text: string, isAttached: boolean): string | undefined {
    for (const length of this.#lengths) {
      const word = text.slice(0, length)
      if (!this.#all.has(word)) continue
      if (isAttached || unspaced.test(word) || !inWord.test(text.charAt(word.length))) return word
    }
    return undefined
  }
}

const inWord = /[\p{L}\p{M}-]/u
/** These scripts put no space between words. */
const unspaced = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Thai}]/u

export interface Names {
  all: Words
  /** The forms that may mean several: plurals, and all that are inflected. */
  several: Words
  /** What may stand between a name and its number: `no.` */
  fillers: Words
  /** Phrases in which a name is none, in their own case: `for example`, but not `for Example`. */
  exceptions: Words
  /** What may stand before the number in place of a name: `第`. */
  lead: string
}

/** Text with plain spaces and apostrophes. */
export function plain(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').replaceAll('’', "'")
}

export function folded(text: string): string {
  return plain(text).toLowerCase()
}

export function listOf(language: Language, key: string, spell = folded): string[] {
  return spell(language.word(key) ?? '')
    .split(',')
    .flatMap((entry) => entry.trim() || [])
}

/** A word with each ending and each prefix of its language, and an abbreviation without its dot. */
export function inflections(language: Language, words: readonly string[]): string[] {
  const endings = ['', ...listOf(language, 'typed/endings')]
  const prefixes = ['', ...listOf(language, 'typed/prefixes')]
  const stems = words
    .filter((word) => !word.endsWith('.'))
    .flatMap((word) =>
      endings
        .filter((ending) => word.endsWith(ending) && (!ending || word.length - ending.length > 2))
        .map((ending) => word.slice(0, word.length - ending.length))
    )
  const forms = [
    ...withoutDots(words),
    ...[...new Set(stems)].flatMap((stem) => endings.map((ending) => stem + ending))
  ]
  return prefixes.flatMap((prefix) => forms.map((form) => prefix + form))
}

function withoutDots(words: readonly string[]): string[] {
  return words.flatMap((word) => (/..\.$/.test(word) ? [word, word.slice(0, -1)] : word))
}

/** All of a target that its label depends on. */
export type Named = Pick<Target, 'fullNumber' | 'wording' | 'language' | 'item'>

/** A target as a page in another language would call it. */
export function namedIn(language: Language, {fullNumber, wording, item}: Named): Named {
  const [name, plural] = [wording.term, `${wording.term}/plural`].map((key) => language.word(key))
  return {fullNumber, language, item, wording: {...wording, name, plural}}
}

/** Authors call a heading or a clause by any of these, whatever its level. */
const outlineTerms = ['section', 'chapter', 'appendix']
const known = new WeakMap<Language, Map<string, Names>>()
/** A shortcut, as most targets share their wording with all others of their kind. */
const byWording = new WeakMap<Target['wording'], Names>()

export function namesOf({wording, language, item}: Named): Names {
  const usual = byWording.get(wording)
  if (usual) return usual
  const isOutline = item.depth !== undefined || item.key === 'lists'
  const key = `${isOutline} ${wording.term} ${wording.name}`
  const byKey = known.get(language) ?? new Map<string, Names>()
  const names = byKey.get(key) ?? collectNames(language, wording, isOutline)
  known.set(language, byKey.set(key, names))
  byWording.set(wording, names)
  return names
}

function collectNames(language: Language, wording: Target['wording'], isOutline: boolean): Names {
  const levels = Array.from({length: 6}, (_, index) => `level${index + 1}`)
  const terms = isOutline ? [wording.term, ...outlineTerms, ...levels] : [wording.term]
  const inForm = (own: string | undefined, form: string): string[] =>
    [
      own,
      ...terms.flatMap((term) =>
        [term + form, `${term}/short${form}`].map((key) => language.word(key))
      )
    ].flatMap((name) => (name ? folded(name) : []))
  // Each entry is a word, and then its irregular forms after slashes.
  const typed = terms.flatMap((term) => listOf(language, `${term}/typed`))
  const entries = [...typed, ...(isOutline ? ['§/§§', '¶/¶¶'] : [])].map((one) => one.split('/'))

  // The terms are the English names, which translated texts often keep.
  const singular = [...terms, ...inForm(wording.name, ''), ...entries.map(([word = '']) => word)]
  const all = inflections(language, [
    ...singular,
    ...inForm(wording.plural, '/plural'),
    ...entries.flat()
  ]).filter(Boolean)
  const once = new Set(withoutDots(singular))
  return {
    all: new Words(all),
    several: new Words(all.filter((name) => !once.has(name))),
    lead: ordinalLead(language, wording),
    fillers: new Words(listOf(language, 'typed/number')),
    exceptions: new Words(
      listOf(language, 'typed/except', plain).flatMap((one) => [one, capitalized(one)])
    )
  }
}

/** What a language puts before an ordinal number, such as `第`. */
function ordinalLead(language: Language, wording: Target['wording']): string {
  for (const template of [wording.template, language.word('chapter/label') ?? '']) {
    const lead = template.slice(0, template.indexOf('{')).trim()
    if (lead) return folded(lead)
  }
  return ''
}
