// What an author types around a reference stands, and the reference leaves it out:
// "Figure :ref[a]" must not read "Figure Figure 1".
import {type Language, labelFrame} from '@remark-numbering/core'
import {
  folded,
  inflections,
  type Named,
  type Names,
  namedIn,
  namesOf,
  plain,
  Words
} from './typed-names.js'
import type {TypedText} from './typed-text.js'

/** A reference's label, in its three parts. */
export interface Phrasing {
  before: string
  number: string
  after: string
}

const inBrackets = /^[([（【]?([^()[\]（）【】]+)[)\]）】]$/
/** The fixed word that starts a number, as in `§ 1`, `Step 1` and `第1章`. */
const ownLead = /^(?:[§¶第제]|\p{L}{2,}\.?(?=\s))\s*/u
const ownTrail = /\s*(?:[§\p{sc=Han}\p{sc=Hangul}]|(?<=\s)\p{L}{2,})$/u

/**
 * The label of a target with the given name, without what is typed around it. That may be in the
 * target's language, or in `language`, which is the page's.
 */
export function phrasingOf(
  target: Named,
  name: string,
  typed: TypedText | undefined,
  language: Language
): Phrasing {
  const own = phrasingBy(() => namesOf(target), target, name, typed)
  if (language.tag === target.language.tag) return own
  const local = phrasingBy(() => namesOf(namedIn(language, target)), target, name, typed)
  return lengthOf(local) < lengthOf(own) ? local : own
}

export function lengthOf({before, number, after}: Phrasing): number {
  return before.length + number.length + after.length
}

function phrasingBy(
  knownNames: () => Names,
  target: Named,
  name: string,
  typed: TypedText | undefined
): Phrasing {
  const number = target.fullNumber?.replace(/[.、．]$/, '') ?? ''
  const hasOwnWord = holdsName(target, number)
  const {template} = target.wording
  const [before, after] = labelFrame({template, name: hasOwnWord ? '' : name})
  const whole = {before, number, after}
  if (!typed) return whole

  const inner = inBrackets.exec(number)?.[1]
  const isEnclosed = /[([（【]$/.test(typed.before) && /^[)\]）】]/.test(typed.after)
  // A number in brackets needs no name: "by (1)".
  if (isEnclosed && inner) return {before: '', number: inner, after: ''}
  if (!name && !hasOwnWord) return whole

  const names = knownNames()
  const end = isEnclosed ? typed.before.slice(0, -1) : typed.before
  const said = nameAtEnd(names, names.all, end)
  // "In the table (Table 1)" is a remark in brackets, whereas "Eq. (1)" is a label.
  if (isEnclosed && !said?.endsWith('.') && target.wording.term !== 'equation') return whole
  const isNamed =
    said !== undefined || typed.earlier.some((text) => nameAtEnd(names, names.several, text))
  if (hasOwnWord)
    return {...whole, number: withoutOwnWords(target, names, number, end, typed, isNamed)}
  if (isNamed) return {before: '', number, after: ''}

  const {lead} = names
  const isLed = lead !== '' && nameAtEnd(names, new Words([lead]), end) !== undefined
  const mayFollow = after.includes(name) || isLed || inner !== undefined
  const rest = isLed && before.trim() === lead ? '' : before
  if (!isNamedAfter(names, typed, mayFollow, after.includes(name))) return {...whole, before: rest}
  const lacksDot = after.startsWith('.') && !typed.after.startsWith('.')
  return {before: rest.includes(name) ? '' : rest, number, after: lacksDot ? '.' : ''}
}

/** Counting knows that `Step 1` names itself, but only the language knows it of `Ch. 1`. */
function holdsName(target: Named, number: string): boolean {
  if (/^[\d.()]*$/.test(number)) return false
  const [lead] = ownLead.exec(number) ?? []
  if (!target.wording.name) return lead !== undefined || ownTrail.test(number)
  return lead !== undefined && namesOf(target).all.has(folded(lead).trim())
}

function nameAtEnd({fillers, exceptions}: Names, words: Words, text: string): string | undefined {
  const typed = plain(text).trimEnd()
  const end = typed.toLowerCase()
  const filler = fillers.atEnd(end)
  const name = words.atEnd(end) ?? (filler && words.atEnd(end.slice(0, -filler.length).trimEnd()))
  return name && !exceptions.atEnd(typed) ? name : undefined
}

/** In any language, a name in lower case after a dot makes the number an ordinal: "1. luvussa". */
function isNamedAfter(
  names: Names,
  {after, row}: TypedText,
  mayFollow: boolean,
  mayEndRow: boolean
): boolean {
  return (mayEndRow ? [after, row.after] : [after]).some((text) => {
    const isOrdinal = /^\.\s\p{Ll}/u.test(text)
    return isOrdinal
      ? startsWithName(names, text.slice(1))
      : mayFollow && startsWithName(names, text)
  })
}

function startsWithName({all, exceptions}: Names, text: string, words = all): boolean {
  const start = folded(text).trimStart()
  const isAttached = !/^\s/.test(text)
  return words.atStart(start, isAttached) !== undefined && !exceptions.atStart(start, isAttached)
}

/** A number such as `§ 1` drops its word after the same word, or after another name for it. */
function withoutOwnWords(
  target: Named,
  names: Names,
  number: string,
  end: string,
  {after}: TypedText,
  isNamed: boolean
): string {
  const [lead = ''] = ownLead.exec(number) ?? []
  const [trail = ''] = ownTrail.exec(number) ?? []
  const middle = number.slice(lead.length, number.length - trail.length)
  const formsOf = (word: string): Words =>
    new Words(word ? inflections(target.language, [folded(word).trim()]) : [])
  // In `Article I Section 2`, another name could stand for either word.
  const isOnlyName = (word: string): boolean =>
    names.all.has(folded(word).trim()) && !/\s\p{L}{2}|[第제]/u.test(middle)

  const dropsLead =
    nameAtEnd(names, formsOf(lead), end) !== undefined || (isNamed && isOnlyName(lead))
  const rest = after.replace(/^\.(?=\s\p{Ll})/u, '')
  const dropsTrail =
    startsWithName(names, rest, formsOf(trail)) ||
    (isOnlyName(trail) && ((isNamed && !lead) || startsWithName(names, rest)))
  const shown = dropsTrail && rest !== after ? middle.replace(/\.$/, '') : middle
  return (dropsLead ? '' : lead) + shown + (dropsTrail ? '' : trail)
}
