import type {Nodes} from 'mdast'
import {matchAt, type Span, spanOf} from '../edits.js'
import {numberPattern, spacePattern as space} from '../numbers.js'
import type {Document, Mention} from '../types.js'
import {isForeign} from './foreign.js'
import {type Name, unspaced} from './names.js'

/** Text that a reader sees, and what is known of its surroundings. */
interface Prose extends Span, Pick<Mention, 'obstacle' | 'url'> {}

const verbatim = /^(?:code|kbd|pre|samp|script|style|tt)$/i
const inHtml = 'a reference cannot stand in raw HTML'
const leadingNumber = new RegExp(String.raw`(${numberPattern})(?=\\?\.?\s)`, 'uy')
const bareEquation = new RegExp(String.raw`(?<![\p{L}\p{N}\]])\((${numberPattern})\)`, 'gu')
const isUnspaced = new RegExp(unspaced, 'u')

/** Finds mentions, apart from the `labels` of the elements themselves. */
export function findMentions(document: Document, labels: readonly Span[]): Mention[] {
  const joint = jointPattern(document.language.tag ?? 'en')
  const mentions: Mention[] = []
  for (const prose of proseOf(document)) {
    const text = document.text.slice(prose.start, prose.end)
    const found = [
      ...document.names.flatMap((name) => namedIn(text, name, joint)),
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
      if (labels.some(({start, end}) => start < mention.end && mention.start < end)) continue
      mention.obstacle ??= prose.obstacle ?? obstacleAt(document, mention)
      mentions.push(mention)
    }
  }
  return mentions
}

function proseOf({tree, text}: Document): Prose[] {
  const found: Prose[] = []
  const definitions = new Map(
    tree.children.flatMap((node) =>
      node.type === 'definition' ? [[node.identifier, node.url]] : []
    )
  )
  const walk = (node: Nodes, outer: Omit<Prose, keyof Span>): void => {
    const span = spanOf(node)
    if (node.type === 'text') found.push({...span, ...outer})
    if (node.type === 'html') {
      const tags =
        /<!--.*?(?:-->|$)|<(code|pre|script|style)\b.*?<\/\1>|<(?:"[^"]*"|[^">])*>|([^<]+)/gis
      for (const {2: words, index} of text.slice(span.start, span.end).matchAll(tags)) {
        const start = span.start + index
        if (words) found.push({start, end: start + words.length, obstacle: inHtml})
      }
    }
    if (!('children' in node) || /^(?:text|leaf)Directive$/.test(node.type)) return
    if ('name' in node && verbatim.test(node.name ?? '')) return

    const context = {...outer}
    if (node.type === 'heading')
      context.obstacle = 'a reference in a heading would change its anchor'
    if (node.type === 'link') {
      if (text[span.start] !== '[') return
      context.url = node.url
    }
    if (node.type === 'linkReference') {
      context.url = definitions.get(node.identifier) ?? ''
      if (node.referenceType !== 'full') context.obstacle = 'it is the label of a link'
    }
    if ('name' in node && /^(?:a|Link)$/.test(node.name ?? ''))
      context.url = addressIn(text.slice(span.start, span.end))

    // Inline HTML is a row of tags, with the text between them as their siblings.
    let inner: typeof context | undefined = context
    for (const child of node.children) {
      const [tag, closes, name = ''] =
        (child.type === 'html' && /^<(\/?)(\w+)[^<>]*>$/.exec(child.value)) || []
      if (tag && verbatim.test(name)) inner = closes ? context : undefined
      else if (tag && name === 'a' && inner)
        inner = closes || !tag.includes('href') ? context : {...context, url: addressIn(tag)}
      else if (inner) walk(child, inner)
    }
  }
  walk(tree, {})
  return found
}

function addressIn(tag: string): string {
  return /^<[^<>]*?\s(?:href|to)=["']([^"']*)/.exec(tag)?.[1] ?? ''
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
  return {start, end, number: match.groups?.number?.replace(/[()]/g, '') ?? ''}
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
    if (word === 'listing') mention.obstacle = '“listing” may be a verb here'
    if (end > first.end) return [mention]

    const more: RegExpExecArray[] = []
    for (let next = matchAt(joint, text, end); next; next = matchAt(joint, text, end)) {
      if (/\d/.test(next.groups?.number ?? '') === isLetter) break
      more.push(next)
      end = next.index + next[0].length
      if (next.groups?.last && !matchAt(/[–-]/y, text, end)) break
    }
    // In `Figure 3, 4 nodes` and `Figure 3 and 4 others`, the 4 is no figure.
    const sure = name.isPlural ? more.findLastIndex((next) => !next.groups?.comma) + 1 : 0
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

/** An entry of typed contents, as in `[2.1 Setup](#21-setup)`, and an equation's bare `(3)`. */
function unnamedIn(text: string, {url}: Prose): Mention[] {
  const entry = url?.includes('#') ? matchAt(leadingNumber, text, 0) : undefined
  return [...(entry ? [entry] : []), ...text.matchAll(bareEquation)].map((match) => {
    const span = {start: match.index, end: match.index + match[0].length}
    return {...span, name: undefined, numbers: [{...span, number: match[1] ?? ''}]}
  })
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
