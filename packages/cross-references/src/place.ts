import type {Page} from '@remark-numbering/core'
import type {Nodes} from 'mdast'

export type Placed = Pick<Nodes, 'position'>

/**
 * Gives the function that finds the exact place of some words of a node's text, when asked in their
 * order. The text lacks the marks of quotes and lists, so its offsets are not those of the file.
 */
export function placesIn(
  page: Page,
  node: Nodes,
  text: string
): (typed: string, index: number) => Placed {
  const source = page.sourceOf(node)
  const first = node.position?.start
  let point = first
  let [inText, inSource] = [0, 0]
  const pointAt = (from: NonNullable<typeof first>, offset: number): typeof from => {
    const lines = source.slice(inSource, offset).split(/\r\n?|\n/)
    const column = (lines.length > 1 ? 1 : from.column) + (lines.at(-1)?.length ?? 0)
    const {line} = from
    return {...from, line: line + lines.length - 1, column, offset: (first?.offset ?? 0) + offset}
  }
  const placeOf = (typed: string, index: number): Placed => {
    // The same words may stand before it, where they mean nothing.
    let at = inSource - 1
    for (let skips = text.slice(inText, index).split(typed).length; skips > 0; skips--) {
      at = source.indexOf(typed, at + 1)
      if (at < 0) return node
    }
    if (!point) return node
    const position = {start: pointAt(point, at), end: pointAt(point, at + typed.length)}
    point = position.end
    ;[inText, inSource] = [index + typed.length, at + typed.length]
    return {position}
  }
  return (typed, index) => {
    const lines = typed.split(/[\r\n]+/)
    const [head = '', tail = ''] = [lines[0], lines.at(-1)]
    const from = placeOf(head, index)
    if (lines.length === 1) return from
    const to = placeOf(tail, index + typed.length - tail.length)
    const isExact = from !== node && to !== node
    return isExact && from.position && to.position
      ? {position: {start: from.position.start, end: to.position.end}}
      : node
  }
}
