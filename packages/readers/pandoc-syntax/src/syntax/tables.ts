import {content} from 'micromark-core-commonmark'
import type {Construct, Event, Point, TokenizeContext} from 'micromark-util-types'
import {isBlankLine, isRule, isRuler} from '../read/table-layout.js'
import {closingLine} from './divs.js'
import {lineAhead, lineBlock, type Verdict} from './lines.js'

/** What starts the paragraph that is a table's caption. */
export const tableCaptionStart = /^(?:[Tt]able)?:(?:\s+|$)/

/** `pandocLine` is the line that is being looked at. */
const isGap = ([, {type}]: Event): boolean =>
  type === 'lineEnding' || type === 'linePrefix' || type === 'pandocLine'

/** Makes a caption straight under a pipe table a paragraph, where GFM would make it a row. */
export const captionUnderRow: Construct = {
  ...content,
  tokenize(effects, ok, nok) {
    const above = this.events.findLast((event) => !isGap(event))?.[1].type as string | undefined
    if (above !== 'tableRow' && above !== 'tableHead') return nok
    return effects.check(
      lineAhead((line) => tableCaptionStart.test(line)),
      (code) => content.tokenize.call(this, effects, ok, nok)(code),
      nok
    )
  }
}

interface Head {
  start: Point
  lines: string[]
}

/**
 * A table is known by the ruler under its header, so the header is found among the blocks above.
 * Looking ahead from its first line instead would change how each `---` and paragraph is parsed.
 */
function headAbove(context: TokenizeContext): Head {
  const {events} = context
  const heads: Head[] = []
  let hasTop = false
  let blanks = 0
  let end = context.now()
  let index = events.length - 1
  for (; index >= 0 && !hasTop; index--) {
    const event = events[index] as Event
    const [, token] = event
    if (isGap(event)) continue
    if (token.type === 'lineEndingBlank' && heads.length === 0 && blanks++ < 2) continue
    if (!['content', 'codeIndented', 'thematicBreak'].includes(token.type)) break

    do index--
    while (events[index]?.[1] !== token)
    const prefix = events[index - 1]?.[1]
    const from = prefix?.type === 'linePrefix' ? prefix.start : token.start
    const lines = context.sliceSerialize({start: from, end: token.end}, true).split(/\r\n?|\n/)
    hasTop = token.type === 'thematicBreak' && isRule(lines[0] ?? '')
    if (token.type === 'thematicBreak' && !hasTop) break
    heads.push({start: token.start, lines})
    end = token.start
  }

  const lines = heads.reverse().flatMap((head) => head.lines)
  const isHead = hasTop ? lines.length > 1 : lines.length === 1 && blanks === 0
  return {start: end, lines: isHead ? lines : []}
}

function indentOf({events}: TokenizeContext): string {
  const [, token, context] = events.findLast(([, {type}]) => type !== 'pandocLine') ?? []
  return token?.type === 'linePrefix' ? (context?.sliceSerialize(token, true) ?? '') : ''
}

const withHeader: Construct = {
  ...lineBlock('pandocTable', (ruler, context) => {
    if (context.interrupt || !isRuler(ruler)) return undefined
    const head = headAbove(context)
    if (head.lines.length === 0) return undefined
    const indent = indentOf(context)
    const isMultiline = head.lines.length > 1
    let rows = 0
    return {
      next(line): Verdict {
        if (isBlankLine(line)) return isMultiline && rows > 0 ? 'more' : 'outside'
        if (isRule(line)) return 'last'
        if (closingLine.test(line) || (!isMultiline && tableCaptionStart.test(line)))
          return 'outside'
        rows++
        return 'more'
      },
      finish(lines, token) {
        token.pandocStart = head.start
        return rows > 0 ? `${head.lines.join('\n')}\n${indent}${lines.join('\n')}` : undefined
      }
    }
  }),
  concrete: true
}

/** A table that starts with a ruler. Each row must look like one, as the ruler may be just a rule. */
const fromRuler: Construct = lineBlock('pandocTable', (ruler, context) => {
  if (context.interrupt || !isRuler(ruler)) return undefined
  const indent = indentOf(context)
  let last = ruler
  let count = 0
  let mayBeHeader = true
  return {
    next(line): Verdict {
      const above = last
      last = line
      if (count++ === 0) return hasColumns(line) ? 'more' : 'outside'
      // A second ruler closes the table, unless rows follow it: then it was under a header.
      if (isRule(above)) return hasColumns(line) ? 'more' : 'outside'
      if (isRule(line)) {
        const verdict = mayBeHeader && isRuler(line) ? 'more' : 'last'
        mayBeHeader = false
        return verdict
      }
      mayBeHeader &&= !isBlankLine(line)
      return isBlankLine(above) && !hasColumns(line) ? 'outside' : 'more'
    },
    finish: (lines) =>
      lines.length > 2 && isRule(lines.at(-1) ?? '') ? indent + lines.join('\n') : undefined
  }
})

const hasColumns = (line: string): boolean => !isRule(line) && line.trim().includes('  ')

/** Pandoc's simple and multiline tables. */
export const alignedTables: Construct[] = [withHeader, fromRuler]
