import {
  isForeign,
  mentionsIn,
  type Mention as Named,
  numberIn,
  numberPattern,
  spacePattern as space
} from '@remark-numbering/cross-references/internal'
import {matchAt, overlapping, type Span} from '../edits.js'
import type {Document, Mention, Name} from '../types.js'
import {type Prose, proseOf} from './prose.js'
import {shortcodesIn} from './unconverted.js'

const leadingNumber = new RegExp(String.raw`(${numberPattern})(?=\\?\.?(?:\s|$))`, 'uy')
const bareSection =
  /(?<![\p{L}\p{N}.\-/=:])(?:\d{1,3}(?:\.\d{1,3}){2,}|(?<=\b(?:[Ss]ee|in|under|per) )\d{1,3}\.\d{1,3})(?![\p{L}\p{N}%]|\.\d)/gu
const bareEquation = new RegExp(String.raw`(?<![\p{L}\p{N}\]])\((${numberPattern})\)`, 'gu')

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
      ...mentionsIn(text, document.names, document.language.tag).flatMap((one) =>
        withList(text, one, joint)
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

/** A mention with the numbers that follow its first, and those that may. */
function withList(text: string, {first, isDoubtful, ...named}: Named, joint: RegExp): Mention[] {
  const {name} = named
  const {word} = name
  const isLetter = !/\d/.test(first.number)
  let {end} = named
  const mention: Mention = {...named, numbers: [first]}
  if (isDoubtful) mention.obstacle = `“${word}” may mean something else here`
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

function obstacleAt(document: Document, mention: Mention): string | undefined {
  const {text, names} = document
  const {name} = mention
  if (/\w[/=#]$|\w:\/\/\S*$/.test(text.slice(Math.max(0, mention.start - 100), mention.start)))
    return 'it may be part of an address'
  // A link says itself which work it means.
  if (name && mention.url === undefined && isForeign(text, names, {...mention, name}))
    return 'it seems to be about another work'
  return undefined
}
