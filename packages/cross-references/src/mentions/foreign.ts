import {labelAt, type Mention, type Name} from './names.js'

/** A standard's number, a citation, a link or an owner: `RFC 2119, `, `[12, `, `Smith's `. */
const sourceBefore =
  /(?:\b[A-Z]{2,}[ -]?\d[\w.-]*,?|\[@?[\w-]+,|(?<!\[[ xX])\],?|\]\([^()]*\),?|et al\.,?|\b(?:19|20)\d\d[a-z]?(?:,|\),?)|\p{Lu}\p{L}*['’]s|\b(?:[Tt]heir|[Hh]is|[Hh]er)|》的?)[*_]*\s+$/u

/** A name within a sentence, an acronym, a file, or a word for another series. */
const qualifiers = [
  /[\p{L}\p{N},;][*_]*\s+[*_]*\p{Lu}\p{L}+[*_]*\s+$/u,
  /(?:\p{Lu}\p{L}*\p{Lu}|(?:\p{Lu}\.){2,}|\w\.(?:mdx?|pdf|txt|html?|docx?|rst|tex)`?,?)[*_]*\s+$/u,
  /\b(?:supplement(?:ary|al)?|suppl?\.|supporting|extended|appendix|annex|online|web|additional)[*_]*\s+$/i
]
/** A title and a comma, as in a citation: `"Widget Protocol," `, `*Widgets*, `, `for Widget Makers, `. */
const titleBefore =
  /(?:,["”’'][*_]*|[\p{L}?!](?:["”»]|[*_]+),|\p{L}\s+\p{Lu}\p{L}+,|\b(?:[Ss]ource|[Rr]eference|[Qq]uelle)s?:)\s+$/u
/** A standard's number: `, NIST SP 800-89`, ` (RFC 9110)`. */
const standardAfter =
  /^[*_]*(?:,|\s*[([]|\s+[–—-])\s*[[*_]*(?:\p{Lu}{2,}[ /-]){0,3}\p{Lu}{2,}[ \u00a0-]?(?:\p{Lu}\.)?\d/u
/** Laws and standards are cited by section: `GDPR, Section 2`, `§ 2 BGB`. */
const lawBefore = /\p{Lu}{2},\s+$/u
const lawAfter = /^\s+(?:\p{Lu}\p{L}*\p{Lu}|Abs\.)/u

/** Words that lead to the work which a number is from, in English and its neighbours. */
const link =
  /^(?:[a-z]|\([a-z]\))?[*_]*,?\s+(of|in|from|von|vom|aus|bei|des|de|du|dans|del|della|di|do|da|em|en|van|uit|из)\s+/u
const ownWork =
  /^(?:this|these|the (?:present|current|previous|next|following|same)|diese[rsm]|cet?|cette|est[ea]|quest[oa]|deze|dit)\b/i
const work =
  /^(?:the|that|their|his|her|an?)\s+(?:\S+\s+){0,2}?(?:\p{Lu}|paper|book|article|report|spec|standard|manual|thesis|original|supplement)/u

/** Whether the words around a mention say that it is about another work. */
export function isForeign(
  text: string,
  names: readonly Name[],
  {start, end, name}: Pick<Mention, 'start' | 'end' | 'name'>
): boolean {
  const before =
    text
      .slice(Math.max(0, start - 200), start)
      .split(/\n\s*\n|^#+ .*\n/m)
      .at(-1) ?? ''
  // A link to a place in these pages is no source.
  if (sourceBefore.test(before) && !/\]\(#[^()]*\),?\s+$/.test(before)) return true

  const after = text.slice(end, end + 120).split(/\n\s*\n/)[0] ?? ''
  if (qualifiers.some((pattern) => pattern.test(before))) return true
  if (titleBefore.test(before) || standardAfter.test(after)) return true
  if (name.term === 'section' && (lawBefore.test(before) || lawAfter.test(after))) return true

  const [all, word] = link.exec(after) ?? []
  if (!all) return false
  const rest = after.slice(all.length)
  if (ownWork.test(rest) || labelAt(names, rest.replace(/^[[*_]+/, ''), 0)) return false
  if (all.includes(',')) return false
  return word === 'of' || /^[*_"“]*[[\p{Lu}]/u.test(rest) || work.test(rest)
}
