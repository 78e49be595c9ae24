import {idMarkOf} from '@remark-numbering/core'
import {
  hanPattern,
  inDigits,
  labelAt,
  numberPattern
} from '@remark-numbering/cross-references/internal'
import Slugger, {slug} from 'github-slugger'
import type {Heading, Root} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {decodeString} from 'micromark-util-decode-string'
import {visit} from 'unist-util-visit'
import {matchAt, skip, spanOf} from '../edits.js'
import type {Document, Frame, Section, TypedHeading, Wording} from '../types.js'
import {unmarkBraces} from './marks.js'

const bareNumber = new RegExp(`${numberPattern}|${hanPattern}(?=、)`, 'uy')
const framed = new RegExp(String.raw`^(第\s*)?(?:(${hanPattern})|\d+)(\s*章|、)`)
/** Between a number and its title. A dash needs spaces, or `3-way merge` would have a number. */
const gap = /(?:\\?[.):])?(?:\s|&nbsp;)+(?:[-–—:|]\s+)?|[、：．]\s*|\.(?=\p{Lu}\p{Ll}|\p{Lo})/uy
const dash = /(?:—|&mdash;|--)\s*/y
/** What may stand before a number: an anchor, or emphasis. */
const opening = /(?:<(a|span)\b[^<>]*(?:\/>|>\s*<\/\1>)|[\s*_])*/y

export function headingsIn(tree: Root): Heading[] {
  const headings: Heading[] = []
  visit(tree, 'heading', (node) => void headings.push(node))
  return headings
}

export function findSections(document: Document): Section[] {
  const {text, tree, outline, frontMatter} = document
  const slugger = new Slugger()
  const letters = counterLetters(document)
  const isOutside = /^unnumbered\s*:\s*true\b/m.test(frontMatter)
  const tops = new Set<number>()
  const appendices: number[] = []
  visit(tree, 'leafDirective', (node) => {
    if (node.name === 'appendix') appendices.push(spanOf(node).start)
  })
  return headingsIn(tree).map((node, index, all) => {
    const span = spanOf(node)
    const marks = node.children.map(idMarkOf)
    const ownId = marks.find((mark) => mark?.id)?.id
    const words = node.children.filter((_child, index) => !marks[index])
    const title = toText(words, {includeHtml: false, includeImageAlt: false})
    const isDecorative = matchAt(/#+!/y, text, span.start) !== null
    const unmark = unmarkBraces(text, node)
    const {number: former, wording} =
      (ownId && !unmark && formerLabel(document, ownId, title)) || {}
    // An adopted title may itself start like a number, as `C language` does.
    const isAdopted = former !== undefined && ownId?.endsWith(slug(title.trim()))
    const read = isDecorative || isAdopted ? undefined : typedNumber(document, node, letters)
    const typed = read && !isYear(read, tops) ? read : undefined
    if (typed) tops.add(Number.parseInt(typed.number, 10))
    const isInOutline = outline.has(span.start) && !isOutside
    if (typed) Object.assign(typed, {ownId, unmark})
    if (typed && !isInOutline) {
      typed.obstacle = isOutside
        ? 'its page is `unnumbered`'
        : 'a heading in a quote, list or component is not counted'
      typed.isStray = true
    }
    const isCounted = isInOutline && (!unmark || typed !== undefined)
    const after = spanOf(all[index - 1] ?? {}).end
    return {
      ...span,
      node,
      isCounted,
      isMarked: unmark !== undefined,
      former: isCounted && !typed ? former : undefined,
      formerWording: wording,
      opensAppendix: appendices.some((at) => after <= at && at < span.start),
      ownId,
      anchor: ownId ?? slugger.slug(marks.some(Boolean) ? title.trimEnd() : title),
      typed
    }
  })
}

/** `2024 in review`, unless the headings before it count up to that. */
function isYear({number, term}: TypedHeading, earlier: Set<number>): boolean {
  return (
    !term && /^(?:1[5-9]|20)\d\d\b/.test(number) && !earlier.has(Number.parseInt(number, 10) - 1)
  )
}

/** An adopted heading's id is the slug of its old text, and so starts with its number. */
function formerLabel(
  {names}: Document,
  id: string,
  title: string
): {number: string | undefined; wording?: Wording} | undefined {
  const own = slug(title.trim())
  const at = own ? id.lastIndexOf(own) : -1
  // The title may have changed since.
  if (at < 0) return /^\d/.test(own) ? undefined : {number: /^\d+(?=-)/.exec(id)?.[0]}
  const lead = id.slice(0, at)
  const name = names.find(({key, word}) => key === 'headings' && lead.includes(slug(word) || ' '))
  const number = inDigits(name ? lead.replace(slug(name.word), '') : lead).replace(/[第-]/g, '')
  if (!/^(?:\d+|[a-z]\d*|[ivx]+[a-z]?\d*)$/.test(number)) return undefined
  const frame = frameOf(`${lead.replaceAll('-', ' ').trim()}、`)
  const named = lead.includes('-') ? `${name?.word} {number}:` : `${name?.word}{number}：`
  return {number, wording: {template: name ? named : '{number}', frame}}
}

function frameOf(label: string): Frame | undefined {
  const [, before = '', han, after] = framed.exec(label) ?? []
  return after && (before || han) ? {before, isHan: Boolean(han), after} : undefined
}

function typedNumber(
  {text, names}: Document,
  {children}: Heading,
  letters: ReadonlySet<string>
): TypedHeading | undefined {
  const [first] = children
  const last = children.findLast((child) => !idMarkOf(child))
  if (!first || !last) return undefined
  const line = text.slice(0, spanOf(last).end).trimEnd()
  const from = spanOf(first).start
  let start = skip(opening, line, from)

  const label = labelAt(names, line, start)
  if (label && label.name.key !== 'headings') return undefined
  const number = label?.number ?? matchAt(bareNumber, line, start)?.[0]
  // `2-3 trees`
  if (!number || /[-–‑]/.test(number)) return undefined
  let end = label?.end ?? start + number.length
  const hasDot = /^\\?\./.test(line.slice(end))

  // `**2.1** Setup`
  const emphasis = /[*_]+$/.exec(line.slice(from, start))?.[0]
  const closing = emphasis && /^(?:\\?[.):])?([*_]+)/.exec(line.slice(end))
  if (closing && closing[1] === emphasis) {
    start -= emphasis.length
    end += closing[0].length
  }
  const title = Math.max(skip(gap, line, end), label ? skip(dash, line, end) : end)
  if (title === end || title === line.length) return undefined

  // A release with its date, or `2.1 to 2.2`
  if (/^\(?\d{4}-\d\d-\d\d|^(?:to|and|vs\.?|→|-+>|=>)\s+v?\d/.test(line.slice(title)))
    return undefined

  // `A tale` and `I think` have no number, unless the page speaks of an `A.1` or an `Appendix A`.
  if (!label && !hasDot && /^[A-Z]$/.test(number) && !letters.has(number)) return undefined
  const typed = decodeString(line.slice(start, title).replace(/[*_]/g, '')).replace(/\s+/g, ' ')
  return {
    key: 'headings',
    start,
    end: title,
    number: inDigits(number),
    term: label?.name.term,
    hasDot,
    template: typed.trim().replace(new RegExp(`(.*)${number}`), '$1{number}'),
    frame: frameOf(typed)
  }
}

/** The letters of which a page has an `A.1` or an `Appendix A`. */
function counterLetters({text, names}: Document): Set<string> {
  const named = names
    .filter(({key}) => key === 'headings')
    .flatMap(({anywhere}) =>
      Array.from(text.matchAll(anywhere), ({groups}) => groups?.number ?? '')
    )
  const all = /^#+ (?:B|II) /m.test(text) ? 'ABCDEFGHIJKLMNOPQRSTUVWXYZ' : ''
  return new Set([...all, ...named, ...(text.match(/(?<=\s)[A-Z](?=\.\d)/g) ?? [])])
}
