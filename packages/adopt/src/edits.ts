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
  for (const {start, end, text} of inside.sort((a, b) => a.start - b.start || a.end - b.end)) {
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
