import type {Span} from '../edits.js'
import type {Document} from '../types.js'
import {labelAt} from './names.js'

/** A standard's number, a citation, a link or an owner: `RFC 2119, `, `[12, `, `Smith's `. */
const sourceBefore =
  /(?:\b[A-Z]{2,}[ -]?\d[\w.-]*,?|\[@?[\w-]+,|(?<!\[[ xX])\],?|\]\([^()]*\)|et al\.,?|\b(?:19|20)\d\d[a-z]?(?:,|\),?)|\p{Lu}\p{L}*['’]s|\b(?:[Tt]heir|[Hh]is|[Hh]er)|》的?)[*_]*\s+$/u

/** Words that lead to the work which a number is from, in English and its neighbours. */
const link =
  /^(?:[a-z]|\([a-z]\))?[*_]*,?\s+(of|in|from|von|vom|aus|bei|des|de|du|dans|del|della|di|do|da|em|en|van|uit|из)\s+/u
const ownWork =
  /^(?:this|these|the (?:present|current|previous|next|following|same)|diese[rsm]|cet?|cette|est[ea]|quest[oa]|deze|dit)\b/i
const work =
  /^(?:the|that|their|his|her|an?)\s+(?:\S+\s+){0,2}?(?:\p{Lu}|paper|book|article|report|spec|standard|manual|thesis|original)/u

/** Whether the words around a mention say that it is about another work. */
export function isForeign({text, names}: Document, {start, end}: Span): boolean {
  const before =
    text
      .slice(Math.max(0, start - 200), start)
      .split(/\n\s*\n/)
      .at(-1) ?? ''
  // A link to a place in these pages is no source.
  if (sourceBefore.test(before) && !/\]\(#[^()]*\)\s+$/.test(before)) return true

  const after = text.slice(end, end + 120).split(/\n\s*\n/)[0] ?? ''
  const [all, word] = link.exec(after) ?? []
  if (!all) return false
  const rest = after.slice(all.length)
  if (ownWork.test(rest) || labelAt(names, rest.replace(/^[[*_]+/, ''), 0)) return false
  if (all.includes(',')) return false
  return word === 'of' || /^[*_"“]*[[\p{Lu}]/u.test(rest) || work.test(rest)
}
