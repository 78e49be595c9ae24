import {idMarkOf} from '@remark-numbering/core'
import Slugger from 'github-slugger'
import type {Heading, Root} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {visit} from 'unist-util-visit'
import {matchAt, skip, spanOf} from '../edits.js'
import {numberPattern} from '../numbers.js'
import type {Document, Section} from '../types.js'
import {labelAt} from './names.js'

const bareNumber = new RegExp(numberPattern, 'uy')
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
  const slugger = new Slugger()
  const counted = new Set(
    document.counted.filter(({key}) => key === 'headings').map(({start}) => start)
  )
  return headingsIn(document.tree).map((node) => {
    const span = spanOf(node)
    const marks = node.children.map(idMarkOf)
    const ownId = marks.find((mark) => mark?.id)?.id
    const words = node.children.filter((_child, index) => !marks[index])
    const title = toText(words, {includeHtml: false, includeImageAlt: false})
    const isCounted = counted.has(span.start)
    const isDecorative = matchAt(/#+!/y, document.text, span.start) !== null
    const isMarked = isDecorative || marks.some((mark) => mark?.unnumbered)
    const typed = isMarked ? undefined : typedNumber(document, node)
    if (typed) typed.ownId = ownId
    if (typed && !isCounted) {
      typed.obstacle = 'a heading in a quote, list or component is not counted'
      typed.isStray = true
    }
    const anchor = ownId ?? slugger.slug(marks.some(Boolean) ? title.trimEnd() : title)
    return {...span, node, isCounted, ownId, anchor, typed}
  })
}

function typedNumber({text, names}: Document, {children}: Heading): Section['typed'] {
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

  // A release with its date
  if (/^\(?\d{4}-\d\d-\d\d/.test(line.slice(title))) return undefined

  // `A tale` and `I think` have no number, unless the page speaks of an `A.1` or an `Appendix A`.
  if (!label && !hasDot && /^[A-Z]$/.test(number) && !isCounter(number, text, names))
    return undefined
  return {key: 'headings', start, end: title, number, term: label?.name.term, hasDot}
}

function isCounter(letter: string, text: string, names: Document['names']): boolean {
  return (
    new RegExp(String.raw`\s${letter}\.\d|^#+ (?:B|II) `, 'm').test(text) ||
    names.some(
      ({key, anywhere}) =>
        key === 'headings' &&
        [...text.matchAll(anywhere)].some((match) => match.groups?.number === letter)
    )
  )
}
