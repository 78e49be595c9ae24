import type {Language} from '@remark-numbering/core'
import {matchAt} from '../edits.js'
import {hanPattern, inDigits, numberPattern, spacePattern as space} from '../numbers.js'
import type {Document, Key, Name} from '../types.js'

const terms: Array<[term: string, key: Key]> = [
  ['figure', 'figures'],
  ['table', 'tables'],
  ['listing', 'code'],
  ['equation', 'equations'],
  ['section', 'headings'],
  ['chapter', 'headings'],
  ['appendix', 'headings']
]

/** What authors type beside the words of `std`. An `s` makes each a plural. */
const english: Record<string, string[]> = {
  figure: ['Fig.', 'Fig'],
  table: ['Tab.', 'Tbl.'],
  equation: ['Eq.', 'Eq', 'Eqn.', 'Eqn', 'Formula'],
  section: ['Sec.', 'Sect.', 'Subsection'],
  chapter: ['Ch.', 'Chap.']
}

/** Names that count only in a work that has a caption with one, by language and entry of `std`. */
const rare: Record<string, Record<string, string[]>> = {
  en: {
    figure: ['Image', 'Picture', 'Illustration', 'Diagram', 'Chart', 'Photo'],
    listing: ['Example', 'Code Listing', 'Snippet']
  },
  de: {figure: ['Bild', 'Grafik'], listing: ['Beispiel']},
  es: {figure: ['Imagen', 'Ilustración', 'Gráfico'], table: ['Cuadro'], listing: ['Ejemplo']},
  fr: {figure: ['Image', 'Illustration'], listing: ['Exemple']},
  it: {figure: ['Immagine'], listing: ['Esempio']},
  pt: {figure: ['Imagem'], table: ['Quadro'], listing: ['Exemplo']},
  ru: {listing: ['Пример']},
  ja: {listing: ['例', 'コード']},
  zh: {figure: ['图片', '圖片'], listing: ['例', '示例', '範例', '代码清单', '清单']}
}

/** The documents, each without the rare names that start no line in any of them. */
export function withUsedNames(documents: readonly Document[]): Document[] {
  const isUsed = ({pattern}: Name): boolean => {
    const line = new RegExp(`(?:^|[>"])[ *_]{0,9}${pattern}`, 'mu')
    return documents.some(({text}) => line.test(text))
  }
  const all = new Set(documents.flatMap(({names}) => names))
  const unused = new Set([...all].filter((name) => name.isRare && !isUsed(name)))
  return documents.map((one) => ({...one, names: one.names.filter((name) => !unused.has(name))}))
}

/** Languages whose nouns change their ending in a sentence. */
const inflecting = /^(?:bg|cs|el|et|fi|hr|hu|lt|lv|pl|ro|ru|sk|sl|sr|tr|uk)(?:-|$)/

/** Scripts with no spaces between words. */
export const unspaced = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Hangul}]`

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
    const extras = (/^en\b/.test(language.tag ?? '') && english[term]) || []
    for (const word of extras)
      words.push(
        {word, isPlural: false, isShort: false},
        {word: word.replace(/\.?$/, 's$&'), isPlural: true, isShort: false}
      )
    if (term === 'section')
      words.push(
        {word: '§', isPlural: false, isShort: false},
        {word: '§§', isPlural: true, isShort: false}
      )
    for (const word of rare[language.tag?.split('-')[0] ?? '']?.[term] ?? [])
      words.push({word, isPlural: false, isShort: false, isRare: true})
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
        const pattern = patternOf(template, spellings(entry.word, language), entry.key)
        return {
          ...entry,
          pattern,
          anywhere: new RegExp(pattern, 'dgu'),
          here: new RegExp(pattern, 'dyu')
        }
      })
  byWords.set(signature, names)
  return names
}

function spellings(word: string, {tag = ''}: Language): string {
  const stem =
    inflecting.test(tag) && /^\p{L}{5,}$/u.test(word) && word.slice(0, Math.max(4, word.length - 2))
  const typed = stem || word
  const capital = typed.charAt(0).toLocaleUpperCase(tag) + typed.slice(1)
  const cases = new Set([
    typed,
    capital,
    typed.toLocaleLowerCase(tag),
    typed.toLocaleUpperCase(tag)
  ])
  return `(?:${[...cases].map(literal).join('|')})${stem ? String.raw`\p{L}{0,5}` : ''}`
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
    const match = name.isPlural ? undefined : matchAt(name.here, source, at)
    const {word = '', number = ''} = match?.groups ?? {}
    if (match) return {name, word, number: inDigits(number), end: at + match[0].length}
  }
  return undefined
}
