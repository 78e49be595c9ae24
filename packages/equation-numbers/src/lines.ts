// Formulas that `remark-math` reads as inline, though each has a line to itself.
import {type IdMark, idMarkOf, isBlank} from '@remark-numbering/core'
import type {Paragraph, PhrasingContent} from 'mdast'
import type {InlineMath} from 'mdast-util-math'

export interface Line {
  math: InlineMath
  marks: IdMark[]
  /** The indices of its nodes in the paragraph, the end's excluded. */
  start: number
  end: number
}

const isContent = (node: PhrasingContent): boolean => node.type !== 'break' && !isBlank(node)

function breaksLine(node: PhrasingContent | undefined, edge: RegExp): boolean {
  return !node || node.type === 'break' || (node.type === 'text' && edge.test(node.value))
}

/** The lines of a paragraph that hold a formula, its marks, and nothing else. */
export function formulaLines({children}: Paragraph): Line[] {
  const endsBefore = (index: number): boolean => breaksLine(children[index], /^[ \t]*[\r\n]/)
  const lines: Line[] = []
  for (const [start, math] of children.entries()) {
    if (math.type !== 'inlineMath' || !breaksLine(children[start - 1], /[\r\n][ \t]*$/)) continue
    const marks: IdMark[] = []
    let end = start + 1
    for (;;) {
      const gap = isBlank(children[end]) ? 1 : 0
      const mark = idMarkOf(children[end + gap])
      if (!mark) break
      marks.push(mark)
      end += gap + 1
    }
    const isLast = end === children.length - 1 && isBlank(children[end])
    if (isLast || endsBefore(end)) lines.push({math, marks, start, end})
  }
  return lines
}

/** Some of a paragraph's content as a paragraph, without the line breaks around it. */
export function paragraphOf(content: PhrasingContent[]): Paragraph[] {
  const children = content.slice(content.findIndex(isContent), content.findLastIndex(isContent) + 1)
  const [first, last] = [children[0], children.at(-1)]
  if (!first || !last) return []
  if (first.type === 'text') first.value = first.value.trimStart()
  if (last.type === 'text') last.value = last.value.trimEnd()
  const position = first.position &&
    last.position && {start: first.position.start, end: last.position.end}
  return [{type: 'paragraph', children, position}]
}

export function holdsOnly({children}: Paragraph, lines: readonly Line[]): boolean {
  const between = [...lines, undefined].flatMap((line, index) =>
    children.slice(lines[index - 1]?.end ?? 0, line?.start)
  )
  return !between.some(isContent)
}
