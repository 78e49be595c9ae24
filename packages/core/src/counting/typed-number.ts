import {counterStyle} from './counter-styles.js'

export type TypedNumbers = 'keep' | 'replace' | 'both'

/** The number that the suite gives a title. */
export interface LiveNumber {
  number: string
  /** Words that may stand before a typed number, such as `Chapter` or `Fig.`. */
  names?: ReadonlyArray<string | undefined> | undefined
  /** A caption may well start with `2.5 mm`, which in a heading is a number. */
  isCaption?: boolean | undefined
}

export interface TypedTitle {
  /** What to show after the live number. It is always an end of the title. */
  text: string
  /** The number that the title starts with, as typed. */
  typed: string | undefined
  /** A number was typed that is not the live one. */
  differs: boolean
  /** It may as well be a word of the title, as in `7 Wonders` or `I. Newton`. */
  isDoubtful: boolean
}

interface Found {
  typed: string
  number: string
  isDoubtful: boolean
}

const digits = String.raw`[A-Z]?\d{1,3}(?:[.\-–]\d{1,3})*|[A-Z](?:[.\-–]\d{1,3})+`
const han = '[〇零一二三四五六七八九十百]{1,5}'
const beforeTitle = String.raw`(?=\s+[\p{Lu}\p{Lo}\ufffc"“])`
const named = new RegExp(
  String.raw`^(?<name>\p{L}[\p{L}\p{M}]*?\.?|§)(?:\s*(?=\d)|\s)(?<number>${digits}|[IVX]+|[A-Z])(?:[.:：．](?!\d)|\s[—–-](?!\d)|$|${beforeTitle})`,
  'u'
)
const framed = new RegExp(
  String.raw`^第\s*(?<number>\d{1,3}|${han})\s*[章节節](?:[:：、]|(?=\s|$))`
)
const dotted = /^(?<number>(?:\d{1,3}|[A-Z])(?:\.\d{1,3})+)(?<mark>[.)]?)(?=\s|$)/
const marked = new RegExp(
  String.raw`^(?:\((?=\w+\)))?(?<number>\d{1,3}|(?<letter>[IVX]+|[A-Za-z]|${han}))(?:[.)](?=[^\S\u00a0]|$)|、)`
)
const bare = /^(?<number>\d{1,3})(?=[ \t\u3000]+[^\s\d\p{Sm}])/u

const forms = [named, framed, dotted, marked, bare]

/** A quick test, which most titles fail. */
export function mayStartWithNumber(title: string): boolean {
  const start = title.trimStart()
  return forms.some((form) => form.test(start))
}

/** Says what to show of a title or label that may start with a number of its own. */
export function readTypedNumber(
  title: string,
  live: LiveNumber,
  setting: TypedNumbers = 'keep'
): TypedTitle {
  const start = title.trimStart()
  const found = find(start, live)
  if (!found) return {text: title, typed: undefined, differs: false, isDoubtful: false}
  const {typed} = found
  const rest = start.slice(typed.length).replace(/^\s*(?:[—–:-]\s+)?/, '')
  const differs = setting === 'both' || !isLive(found, live.number)
  // `1.2.0` alone is the title of a release.
  const isReplaced = setting === 'replace' && (rest !== '' || /^\p{L}/u.test(typed))
  return {
    text: differs && !isReplaced ? title : rest,
    typed,
    differs,
    isDoubtful: differs && found.isDoubtful
  }
}

function find(title: string, {number: live, names = [], isCaption}: LiveNumber): Found | undefined {
  const found = (match: RegExpExecArray, isDoubtful = false): Found => ({
    typed: match[0],
    number: match.groups?.number ?? '',
    isDoubtful
  })
  const label = named.exec(title) ?? framed.exec(title)
  if (label && isName(label.groups?.name, names)) return found(label)

  const match = dotted.exec(title) ?? marked.exec(title) ?? bare.exec(title)
  if (!match) return undefined
  const [typed] = match
  const {number, letter} = match.groups ?? {}
  const rest = title.slice(typed.length)
  const isSame = number === partsOf(live).join('.')
  if (letter) return /^\s*\p{Ll}/u.test(rest) && !isSame ? undefined : found(match, true)
  // `1. máj` is an ordinal in many languages.
  if (isCaption && /^\.\s+\p{Ll}/u.test(typed.slice(-1) + rest)) return undefined
  if (typed !== number) return found(match)
  if (isCaption)
    return isSame && typed.includes('.') && /^\s+(?:\p{Lu}\p{Ll}{2}|\p{Lo})/u.test(rest)
      ? found(match)
      : undefined
  if (typed.includes('.') || isSame) return found(match)
  // Not `404 Not Found`, nor `3 ways`.
  return typed.length < 3 && !/^\s+\p{Ll}/u.test(rest) ? found(match, true) : undefined
}

function isName(typed: string | undefined, names: NonNullable<LiveNumber['names']>): boolean {
  if (typed === undefined) return true
  const word = typed.toLowerCase()
  const stem = word.replace(/\.$/, '')
  return names.some(
    (name = '') =>
      name.toLowerCase() === word || (stem.length > 2 && name.toLowerCase().startsWith(stem))
  )
}

/** The counters of a number, without its words and punctuation. */
function partsOf(number: string): string[] {
  return number.replace(/\p{Lu}\p{Ll}+/gu, '').match(new RegExp(`[A-Za-z\\d]+|${han}`, 'g')) ?? []
}

function isLive({typed, number}: Found, live: string): boolean {
  const own = partsOf(number)
  const parts = partsOf(live)
  const isLastPart = own.length === 1 && /[.)、]$|^第.*[节節]/.test(typed)
  const expected = isLastPart ? parts.slice(-1) : parts
  const inHan = (part: string): string | undefined =>
    /^\d+$/.test(part) ? counterStyle('cjk-ideographic')?.(Number(part)) : undefined
  return (
    own.length === expected.length &&
    expected.every((part, at) => own[at] === part || own[at] === inHan(part))
  )
}
