import {diffArrays, FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk} from 'diff'
import {applyEdits, countBefore, type Edit, type Span, sorted} from './edits.js'

const context = 3

/** Some whole lines, from the one at `from` to the one before `to`, with the edits in them. */
interface Change {
  from: number
  to: number
  edits: Edit[]
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** A unified diff. Only the lines with edits are compared, as comparing whole texts takes quadratic time. */
export function patchOf(name: string, text: string, edits: readonly Edit[], mark: string): string {
  const lines = Array.from(text.matchAll(/(?<![^\n])./gs), ({index}) => ({start: index}))
  const spanOf = (from: number, to: number): Span => ({
    start: lines[from]?.start ?? text.length,
    end: lines[to]?.start ?? text.length
  })
  const read = (from: number, to: number, some: readonly Edit[] = []): string[] =>
    from < to ? linesOf((from === 0 ? mark : '') + applyEdits(text, some, spanOf(from, to))) : []

  const hunks: StructuredPatchHunk[] = []
  let growth = 0
  for (const changes of inHunks(changesOf(lines, edits))) {
    const start = Math.max(0, (changes[0]?.from ?? 0) - context)
    const body: string[] = []
    const add = (sign: string, some: readonly string[]): void => {
      for (const line of some)
        if (line.endsWith('\n')) body.push(sign + line.slice(0, -1))
        else body.push(sign + line, '\\ No newline at end of file')
    }
    let at = start
    for (const {from, to, edits} of changes) {
      add(' ', read(at, from))
      for (const {added, removed, value} of diffArrays(read(from, to), read(from, to, edits)))
        add(added ? '+' : removed ? '-' : ' ', value)
      at = to
    }
    add(' ', read(at, Math.min(lines.length, at + context)))
    const count = (sign: string): number =>
      body.filter((line) => line[0] === ' ' || line[0] === sign).length
    const [oldLines, newLines] = [count('-'), count('+')]
    hunks.push({oldStart: start + 1, oldLines, newStart: start + 1 + growth, newLines, lines: body})
    growth += newLines - oldLines
  }
  const names = {oldFileName: `a/${name}`, newFileName: `b/${name}`}
  return formatPatch(
    {...names, oldHeader: undefined, newHeader: undefined, hunks},
    FILE_HEADERS_ONLY
  )
}

function changesOf(lines: ReadonlyArray<{start: number}>, edits: readonly Edit[]): Change[] {
  const changes: Change[] = []
  for (const edit of sorted(edits)) {
    const from = countBefore(lines, edit.start + 1) - 1
    const to = countBefore(lines, edit.end + 1)
    const last = changes.at(-1)
    if (last && from < last.to) {
      last.to = Math.max(last.to, to)
      last.edits.push(edit)
    } else changes.push({from, to, edits: [edit]})
  }
  return changes
}

/** Changes whose context would touch share a hunk. */
function inHunks(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = []
  for (const [index, change] of changes.entries()) {
    const before = changes[index - 1]
    if (before && change.from - before.to <= 2 * context) hunks.at(-1)?.push(change)
    else hunks.push([change])
  }
  return hunks
}
