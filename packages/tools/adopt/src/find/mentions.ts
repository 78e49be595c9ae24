import {matchAt, overlapping, type Span} from '../edits.js'
import {inDigits, numberPattern, spacePattern as space} from '../numbers.js'
import type {Document, Mention, Name} from '../types.js'
import {isForeign} from './foreign.js'
import {unspaced} from './names.js'
import {type Prose, proseOf} from './prose.js'
import {shortcodesIn} from './unconverted.js'

const leadingNumber = new RegExp(String.raw`(${numberPattern})(?=\\?\.?(?:\s|$))`, 'uy')
const bareSection =
  /(?<![\p{L}\p{N}.\-/=:])(?:\d{1,3}(?:\.\d{1,3}){2,}|(?<=\b(?:[Ss]ee|in|under|per) )\d{1,3}\.\d{1,3})(?![\p{L}\p{N}%]|\.\d)/gu
const bareEquation = new RegExp(String.raw`(?<![\p{L}\p{N}\]])\((${numberPattern})\)`, 'gu')
const isUnspaced = new RegExp(unspaced, 'u')

/** Finds mentions, apart from the sorted `labels` of the elements themselves. */
export function findMentions(
  document: Document,
  labels: readonly Span[],
  history: readonly Span[]
): Mention[] {
  const joint = jointPattern(document.language.tag ?? 'en')
  const shortcodes = shortcodesIn(document.text)
  const mentions: Mention[] = []
  for (const prose of proseOf(document)) {
    const text = document.text.slice(prose.start, prose.end)
    const found = [
      ...document.names.flatMap((name) =>
        text.search(name.anywhere) < 0 ? [] : namedIn(text, name, joint)
      ),
      ...unnamedIn(text, prose)
    ].sort((a, b) => a.start - b.start || b.end - a.end)

    let reached = 0
    for (const local of found) {
      if (local.start < reached) continue
      reached = local.end
      const shift = <Part extends Span>(part: Part): Part => ({
        ...part,
        start: part.start + prose.start,
        end: part.end + prose.start
      })
      const mention = {...shift(local), numbers: local.numbers.map(shift), url: prose.url}
      if (overlapping(labels, mention).length > 0) continue
      if (overlapping(shortcodes, mention).length > 0)
        mention.obstacle = 'a reference cannot stand in a shortcode'
      mention.obstacle ??= prose.obstacle ?? obstacleAt(document, mention)
      if (mention.url === undefined && overlapping(history, mention).length > 0)
        mention.obstacle ??= 'in a list of changes, it may be the number of an earlier edition'
      mentions.push(mention)
    }
  }
  return mentions
}

/** What leads from one number of a list to the next. */
function jointPattern(tag: string): RegExp {
  const words = (['conjunction', 'disjunction'] as const).map((type) =>
    new Intl.ListFormat([tag, 'en'], {type}).formatToParts(['1', '2'])[1]?.value.trim()
  )
  const last = [...words, '&amp;', '&', 'to', 'through', 'bis', 'à', 'と', '～'].join('|')
  return new RegExp(
    String.raw`(?:(?:,?${space}(?<last>${last})|(?<comma>[,、])|${space}(?:[–—]|-{1,2}))${space})(?<number>\(${numberPattern}\)|${numberPattern})(?![A-Za-z]{2}|%)`,
    'dyu'
  )
}

function numberIn(match: RegExpExecArray): Mention['numbers'][number] {
  const [start = 0, end = 0] = match.indices?.groups?.number ?? []
  return {start, end, number: inDigits(match.groups?.number?.replace(/[()]/g, '') ?? '')}
}

function namedIn(text: string, name: Name, joint: RegExp): Mention[] {
  return [...text.matchAll(name.anywhere)].flatMap((match): Mention[] => {
    const word = match.groups?.word ?? ''
    const first = numberIn(match)
    const start = match.index
    let end = start + match[0].length
    const isLetter = !/\d/.test(first.number)
    const isLower = /^\p{Ll}/u.test(word)
    // `Figure 3a` is a part of a figure. `Table 3D`, `Section Two` and `the table I made` are nothing.
    const runsOn = isLetter ? /^[\p{Ll}\p{Lu}'’]/u : /^(?:\p{Lu}|\p{Ll}{2}|%|,\d{3})/u
    if (end === first.end && runsOn.test(text.slice(end, end + 4))) return []
    if (isLetter && isLower && name.term !== 'appendix') return []
    if (isUnspaced.test(match[0].charAt(0)) && !startsWord(text, start)) return []
    const mention: Mention = {start, end, name: {...name, word}, numbers: [first]}
    // `listing 3 items`, and a query's `price eq 1`
    const isCommonWord = /^(?:listing|eq)$/.test(word) || (name.isRare && isLower)
    if (isCommonWord && !match[0].endsWith(')'))
      mention.obstacle = `“${word}” may mean something else here`
    if (end > first.end) return [mention]

    const more: RegExpExecArray[] = []
    for (let next = matchAt(joint, text, end); next; next = matchAt(joint, text, end)) {
      if (/\d/.test(next.groups?.number ?? '') === isLetter) break
      more.push(next)
      end = next.index + next[0].length
      if (next.groups?.last && !matchAt(/[–-]/y, text, end)) break
    }
    // In `Figure 3, 4 nodes` and `Figure 3 and 4 others`, the 4 is no figure.
    const isSure = ({groups}: RegExpExecArray): boolean =>
      !groups?.comma || /\..*\./.test(groups.number ?? '')
    const sure = name.isPlural ? more.findLastIndex(isSure) + 1 : 0
    mention.numbers.push(...more.slice(0, sure).map(numberIn))
    mention.end = mention.numbers.at(-1)?.end ?? mention.end
    const isList = name.isPlural || more.some((next) => !next.groups?.comma)
    const doubtful = (isList ? more.slice(sure) : []).map(numberIn).map((number) => ({
      ...number,
      name: mention.name,
      numbers: [number],
      obstacle: `it may or may not go with “${word}” before it`
    }))
    return [mention, ...doubtful]
  })
}

/** A link's text, as in `[2.1 Setup](#21-setup)`, a bare `2.1.3`, and an equation's bare `(3)`. */
function unnamedIn(text: string, {url}: Prose): Mention[] {
  const mentionOf = (match: RegExpExecArray): Mention => {
    const span = {start: match.index, end: match.index + match[0].length}
    return {...span, name: undefined, numbers: [{...span, number: match[1] ?? match[0]}]}
  }
  const entry = url === undefined ? undefined : matchAt(leadingNumber, text, 0)
  const obstacle = 'a bare number may or may not be that of the section'
  return [
    ...(entry ? [mentionOf(entry)] : []),
    ...Array.from(text.matchAll(bareEquation), mentionOf),
    ...Array.from(text.matchAll(bareSection), (match) => ({...mentionOf(match), obstacle}))
  ]
}

const segmenter = new Intl.Segmenter('zh', {granularity: 'word'})

/** Tells `如图 1` from `视图 1`. */
function startsWord(text: string, at: number): boolean {
  const from = Math.max(0, at - 10)
  return segmenter.segment(text.slice(from, at + 10)).containing(at - from)?.index === at - from
}

function obstacleAt(document: Document, mention: Mention): string | undefined {
  const {text} = document
  if (/\w[/=#]$|\w:\/\/\S*$/.test(text.slice(Math.max(0, mention.start - 100), mention.start)))
    return 'it may be part of an address'
  // A link says itself which work it means.
  if (mention.name && mention.url === undefined && isForeign(document, mention))
    return 'it seems to be about another work'
  return undefined
}
