// How authors type a name with a number. The words are entries of the table `std`.
import type {Language} from '@remark-numbering/core'
import {listOf} from '../typed-names.js'
import {hanPattern, inDigits, numberPattern, spacePattern as space} from './numbers.js'

export type Key = 'headings' | 'figures' | 'tables' | 'code' | 'equations'

/** One way to name an element: a word with the place of its number. */
export interface Name {
  key: Key
  term: string
  word: string
  isPlural: boolean
  isShort: boolean
  /** It often means something else, as `Example` does. */
  isRare: boolean
  /** The source of a pattern with the groups `word` and `number`. */
  pattern: string
  /** What the text must hold in lower case, which is quicker to test. */
  stem: string
  anywhere: RegExp
  here: RegExp
}

const terms: Array<[term: string, key: Key]> = [
  ['figure', 'figures'],
  ['table', 'tables'],
  ['listing', 'code'],
  ['equation', 'equations'],
  ['section', 'headings'],
  ['chapter', 'headings'],
  ['appendix', 'headings']
]

/** Languages whose nouns change their ending in a sentence. */
const inflecting = /^(?:bg|cs|el|et|fi|hr|hu|lt|lv|pl|ro|ru|sk|sl|sr|tr|uk)(?:-|$)/

/** Scripts with no spaces between words. */
const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]`

const literal = (text: string): string =>
  text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/\s+/g, space)

type Word = Pick<Name, 'isPlural' | 'isShort'> & {word: string | undefined; isRare?: boolean}

const byWords = new Map<string, Name[]>()

/** The names of a page's language, longest first. */
export function namesIn(language: Language): Name[] {
  const entries = terms.flatMap(([term, key]) => {
    const words: Word[] = ['', '/plural', '/short', '/short/plural'].map((form) => ({
      word: language.word(term + form),
      isPlural: form.endsWith('plural'),
      isShort: form.includes('short')
    }))
    const other = listOf(language, `${term}/other`, String)
    for (const entry of term === 'section' ? [...other, '§/§§'] : other) {
      const [word, plural] = entry.split('/')
      words.push(
        {word, isPlural: false, isShort: false, isRare: plural === undefined},
        {word: plural, isPlural: true, isShort: false}
      )
    }
    const templates = [...new Set([language.word(`${term}/label`), '{name} {number}'])]
    return words
      .filter(({word}, index) => words.findIndex((other) => other.word === word) === index)
      .flatMap(({word, ...form}) =>
        templates.flatMap((template) =>
          word && template ? {key, term, word, template, isRare: false, ...form} : []
        )
      )
  })

  // It means the same in a page of any language.
  const form = {isPlural: false, isShort: false, isRare: false}
  entries.push({
    key: 'headings',
    term: 'chapter',
    word: '章',
    template: '第{number}{name}',
    ...form
  })

  const signature = JSON.stringify([language.tag, entries])
  const names =
    byWords.get(signature) ??
    entries
      .sort((a, b) => b.word.length - a.word.length)
      .map(({template, ...entry}): Name => {
        const stem = stemOf(entry.word, language)
        const pattern = patternOf(template, spellings(entry.word, stem, language), entry.key)
        return {
          ...entry,
          pattern,
          stem: stem.toLocaleLowerCase(language.tag).split(/\s/)[0] ?? '',
          anywhere: new RegExp(pattern, 'dgu'),
          here: new RegExp(pattern, 'dyu')
        }
      })
  byWords.set(signature, names)
  return names
}

function stemOf(word: string, {tag = ''}: Language): string {
  const inflects = inflecting.test(tag) && /^\p{L}{5,}$/u.test(word)
  return inflects ? word.slice(0, Math.max(4, word.length - 2)) : word
}

function spellings(word: string, typed: string, {tag}: Language): string {
  const capital = typed.charAt(0).toLocaleUpperCase(tag) + typed.slice(1)
  const cases = new Set([
    typed,
    capital,
    typed.toLocaleLowerCase(tag),
    typed.toLocaleUpperCase(tag)
  ])
  return `(?:${[...cases].map(literal).join('|')})${typed !== word ? String.raw`\p{L}{0,5}` : ''}`
}

function patternOf(template: string, word: string, key: Key): string {
  let number = numberPattern
  if (key === 'equations') number = String.raw`\(${numberPattern}\)|${numberPattern}`
  else if (template.startsWith('第')) number += `|${hanPattern}`
  // A letter that is a number must stand apart from its name, or `TableA` would be one.
  const pieces = new Map([
    ['{name}', `(?<word>${word})`],
    ['{number}', `(?<![A-Za-z](?=[A-Z]))(?<number>${number})`]
  ])
  const body = template
    .split(/(\{name\}|\{number\})/)
    .filter((piece) => piece.trim())
    .map((piece) => pieces.get(piece) ?? literal(piece.trim()))
    .join(space)
  return String.raw`(?:(?<![\p{L}\p{N}]|\d\.)|(?=${unspaced})|(?<=${unspaced}))${body}`
}

interface Label {
  name: Name
  /** The name as typed. */
  word: string
  number: string
  end: number
}

/** The label of one element that starts at an offset, such as `Figure 3`. */
export function labelAt(names: readonly Name[], source: string, at: number): Label | undefined {
  for (const name of names) {
    name.here.lastIndex = at
    const match = name.isPlural ? undefined : name.here.exec(source)
    const {word = '', number = ''} = match?.groups ?? {}
    if (match) return {name, word, number: inDigits(number), end: at + match[0].length}
  }
  return undefined
}

/** A name with its first number. */
export interface Mention {
  /** With the word as typed. */
  name: Name
  start: number
  end: number
  first: {start: number; end: number; number: string}
  /** The word may mean something else, as in `listing 3 items` and a query's `price eq 1`. */
  isDoubtful: boolean
}

export function numberIn(match: RegExpExecArray): Mention['first'] {
  const [start = 0, end = 0] = match.indices?.groups?.number ?? []
  return {start, end, number: inDigits(match.groups?.number?.replace(/[()]/g, '') ?? '')}
}

const isUnspaced = new RegExp(unspaced, 'u')

/** Those of one name are in order, and those of two may overlap. */
export function mentionsIn(
  text: string,
  names: readonly Name[],
  tag: string | undefined
): Mention[] {
  const lower = text.toLocaleLowerCase(tag)
  return names.flatMap((name) =>
    [...(lower.includes(name.stem) ? text.matchAll(name.anywhere) : [])].flatMap((match) => {
      const word = match.groups?.word ?? ''
      const first = numberIn(match)
      const [start, end] = [match.index, match.index + match[0].length]
      const isLetter = !/\d/.test(first.number)
      const isLower = /^\p{Ll}/u.test(word)
      // `Figure 3a` is a part of a figure. `Table 3D`, `Section Two` and `the table I made` are nothing.
      const runsOn = isLetter ? /^[\p{Ll}\p{Lu}'’]/u : /^(?:\p{Lu}|\p{Ll}{2}|%|,\d{3})/u
      if (end === first.end && runsOn.test(text.slice(end, end + 4))) return []
      if (isLetter && isLower && name.term !== 'appendix') return []
      if (isUnspaced.test(match[0].charAt(0)) && !startsWord(text, start)) return []
      const isCommon = /^(?:listing|eq)$/.test(word) || (name.isRare && isLower)
      return {
        name: {...name, word},
        start,
        end,
        first,
        isDoubtful: isCommon && !match[0].endsWith(')')
      }
    })
  )
}

let segmenter: Intl.Segmenter | undefined

/** Tells `如图 1` from `视图 1`. */
function startsWord(text: string, at: number): boolean {
  // Older browsers have none.
  if (!Intl.Segmenter) return false
  segmenter ??= new Intl.Segmenter('zh', {granularity: 'word'})
  const from = Math.max(0, at - 10)
  return segmenter.segment(text.slice(from, at + 10)).containing(at - from)?.index === at - from
}
