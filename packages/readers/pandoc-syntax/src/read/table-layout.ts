import type {AlignType} from 'mdast'

/** A table whose columns are lined up with spaces. Its cells are Markdown. */
export interface Layout {
  align: AlignType[]
  /** Empty if it has no header. */
  head: string[]
  rows: string[][]
}

export const isBlankLine = (line: string): boolean => line.trim() === ''

export const isRule = (line: string): boolean => /^ {0,3}--[- ]*$/.test(line)

/** A rule that marks two or more columns. */
export const isRuler = (line: string): boolean => /^ {0,3}-{2,}(?: +-{2,})+ *$/.test(line)

/** Reads one of Pandoc's simple or multiline tables. */
export function readLayout(source: string): Layout {
  const lines = source.split('\n')
  const hasTop = isRule(lines[0] ?? '')
  const isClosed = isRule(lines.at(-1) ?? '')
  const body = isClosed ? lines.slice(0, -1) : lines
  const at = Math.max(body.findLastIndex(isRuler), 0)
  const columns = Array.from((body[at] ?? '').matchAll(/-+/g), ({0: dashes, index}) => ({
    start: index,
    width: dashes.length
  }))

  const cut = (line: string): string[] => {
    const cells = columnsOf(line)
    const filled = columns.findLastIndex(({start}) => start < cells.length) + 1
    return columns
      .slice(0, filled)
      .map(({start}, index) => cells.slice(index && start, columns[index + 1]?.start).join(''))
  }
  const join = (row: string[]): string[] => {
    const cells: string[] = []
    for (const line of row)
      for (const [index, part] of cut(line).entries())
        cells[index] = `${cells[index] ?? ''} ${part.trim()}`
    return cells.map((cell) => cell.trim())
  }

  const head = body.slice(hasTop ? 1 : 0, at).filter((line) => !isBlankLine(line))
  const rest = body.slice(at + 1)
  const isMultiline = (hasTop && head.length > 0) || rest.some(isBlankLine)
  const sample = cut(head[0] ?? rest[0] ?? '')
  return {
    align: columns.map(({width}, index) => alignmentOf(sample[index] ?? '', width)),
    head: join(head),
    rows: (isMultiline ? paragraphsOf(rest) : rest.map((line) => [line])).map(join)
  }
}

const wide =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303e\u30fc\uff01-\uff60]/u

/** A line by the columns of a terminal, where some characters take two and marks take none. */
function columnsOf(line: string): string[] {
  return (line.match(/\P{Mn}\p{Mn}*|./gu) ?? []).flatMap((sign) =>
    wide.test(sign) ? [sign, ''] : [sign]
  )
}

function paragraphsOf(lines: string[]): string[][] {
  const result: string[][] = [[]]
  for (const line of lines) {
    if (isBlankLine(line)) result.push([])
    else result.at(-1)?.push(line)
  }
  return result.filter((paragraph) => paragraph.length > 0)
}

/** A column is aligned to the end of its dashes that the text alone touches. */
function alignmentOf(cell: string, width: number): AlignType {
  if (isBlankLine(cell)) return null
  const isShort = columnsOf(cell.trimEnd()).length < width
  if (cell.startsWith(' ')) return isShort ? 'center' : 'right'
  return isShort ? 'left' : null
}
