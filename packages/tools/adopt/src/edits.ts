import type {Nodes} from 'mdast'

/** A stretch of a file's text. */
export interface Span {
  start: number
  end: number
}

export interface Edit extends Span {
  text: string
}

export function spanOf({position}: Pick<Nodes, 'position'>): Span {
  return {start: position?.start.offset ?? 0, end: position?.end.offset ?? 0}
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end
}

export function insert(at: number, text: string): Edit {
  return {start: at, end: at, text}
}

export function cut({start, end}: Span): Edit {
  return {start, end, text: ''}
}

/** The text of a span, with those of the edits that lie in it. Edits must not overlap. */
export function applyEdits(
  source: string,
  edits: readonly Edit[],
  span: Span = {start: 0, end: source.length}
): string {
  const inside = edits.filter((edit) => contains(span, edit))
  let result = ''
  let at = span.start
  for (const {start, end, text} of sorted(inside)) {
    result += source.slice(at, start) + text
    at = Math.max(at, end)
  }
  return result + source.slice(at, span.end)
}

/** Matches a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at
  return pattern.exec(source)
}

/** The offset after what a sticky pattern matches there, if anything. */
export function skip(pattern: RegExp, source: string, at: number): number {
  return at + (matchAt(pattern, source, at)?.[0].length ?? 0)
}

/** How many of some spans, sorted by their starts, start before an offset. */
export function countBefore(spans: readonly Pick<Span, 'start'>[], at: number): number {
  let [low, high] = [0, spans.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((spans[middle]?.start ?? at) < at) low = middle + 1
    else high = middle
  }
  return low
}

/** Those of some sorted spans that share text with another. They must not lie in each other. */
export function overlapping<One extends Span>(spans: readonly One[], {start, end}: Span): One[] {
  let from = countBefore(spans, start)
  while ((spans[from - 1]?.end ?? start) > start) from--
  return spans.slice(from, countBefore(spans, end))
}

export function sorted<One extends Span>(spans: readonly One[]): One[] {
  return spans.toSorted((a, b) => a.start - b.start || a.end - b.end)
}

/** Gives the function that takes an offset of the edited text back. New text is where its edit starts. */
export function offsetsBefore(edits: readonly Edit[]): (offset: number) => number {
  let growth = 0
  const placed = sorted(edits).map((edit) => {
    const start = edit.start + growth
    growth += edit.text.length - (edit.end - edit.start)
    return {start, end: start + edit.text.length, edit}
  })
  return (offset) => {
    const last = placed[countBefore(placed, offset + 1) - 1]
    if (!last) return offset
    return offset < last.end ? last.edit.start : last.edit.end + offset - last.end
  }
}
