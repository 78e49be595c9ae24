// The places where a display formula's `{#id}` may stand.
import {
  type IdMark,
  type Item,
  idMarkOf,
  type Page,
  type Place,
  readIdMark
} from '@remark-numbering/core'
import type {Math as DisplayMath} from 'mdast-util-math'
import {setTex} from './nodes.js'
import {readLastLine} from './syntax.js'

/** What a formula's marks say together. */
export interface Marking extends Pick<Item, 'counted' | 'listed' | 'classes' | 'number'> {
  ids: Array<string | undefined>
}

export function markingOf(page: Page, marks: IdMark[], at: DisplayMath): Marking | undefined {
  if (marks.length === 0) return undefined
  const read = marks.map((mark) => page.readAttributes(mark, ['number'], at))
  return {
    ids: read.map(({id}) => id),
    counted: read.every(({counted}) => counted),
    listed: read.every(({listed}) => listed),
    number: read.find(({number}) => number)?.number,
    classes: read.flatMap(({classes = []}) => classes)
  }
}

/** Removes a formula's marks, and gives them. `mayCount` says that it is numbered without one. */
export function takeMarks(
  page: Page,
  place: Place<DisplayMath>,
  mayCount: () => boolean
): IdMark[] {
  const {node} = place
  const onFences = readMeta(node.meta?.trim() ?? '')
  if (onFences.length > 0) {
    node.meta = null
    return onFences
  }
  const mark = takeFirstLine(node, mayCount) ?? takeNextLine(page, place)
  return mark ? [mark] : []
}

/** With an id on each fence, it holds two marks. */
function readMeta(meta: string): IdMark[] {
  const single = readIdMark(meta)
  if (single) return [single]
  const marks = meta.split(/(?<=\})\s*(?=\\?\{)/).map(readIdMark)
  return marks.every((mark) => mark !== undefined) ? marks : []
}

/** Prettier's MDX parser moves the opening fence's id here. */
function takeFirstLine(node: DisplayMath, mayCount: () => boolean): IdMark | undefined {
  const [line, typed = ''] = /^(\{.*\})[ \t]*(?:\r\n?|\n)/.exec(node.value) ?? []
  // This one is also TeX for a minus sign.
  const mark = typed === '{-}' && !mayCount() ? undefined : readIdMark(typed)
  if (line && mark) setTex(node, node.value.slice(line.length))
  return mark
}

function takeNextLine(page: Page, {parent, index}: Place<DisplayMath>): IdMark | undefined {
  const node = parent?.node.children[index + 1]
  if (node?.type !== 'paragraph') return undefined
  const [first, next] = node.children
  // A backslash is how an author says that it is text.
  if (first?.type !== 'numberingId' || first.source.startsWith('\\')) return undefined
  if (!next) page.remove({node, parent, index: index + 1})
  else if (next.type === 'text' && /^[\r\n]/.test(next.value)) {
    next.value = next.value.trimStart()
    node.children.shift()
  } else return undefined
  return idMarkOf(first)
}

/** An id on the closing fence, which only a parser without our syntax leaves in the formula. */
export function lateId({value}: DisplayMath): string | undefined {
  if (!value.includes('$$')) return undefined
  const lines = value.split(/\r\n?|\n/).map(readLastLine)
  return lines.find((line) => line?.tex === '')?.mark
}
