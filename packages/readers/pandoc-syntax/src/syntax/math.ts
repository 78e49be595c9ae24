import {codes} from 'micromark-util-symbol'
import type {Construct, Token, TokenizeContext} from 'micromark-util-types'
import {isBlankLine} from '../read/table-layout.js'
import {lineBlock} from './lines.js'

/** The construct of `remark-math`, which ends a formula only at a line of nothing but dollars. */
export const mathFlow = 'mathFlow'

export const readsMath = ({parser}: TokenizeContext): boolean =>
  [parser.constructs.flow[codes.dollarSign] ?? []].flat().some(({name}) => name === mathFlow)

/** Where a formula's closing fence is in some of its text, or -1. */
export function closingIn(tex: string, fence: string): number {
  for (const {0: found, index} of tex.matchAll(/\\.|\$+/gs))
    if (found.startsWith(fence)) return index
  return -1
}

/** Whether a formula is open at the end of a paragraph's line. It spares reading the lines again. */
const openAfter = new WeakMap<Token, boolean>()

/** Whether the paragraph above has opened a formula in the middle of a line. */
function isInFormula(context: TokenizeContext): boolean {
  const {events} = context
  const lines: Token[] = []
  let isOpen: boolean | undefined
  for (let index = events.length - 1; index >= 0 && isOpen === undefined; index--) {
    const [side, token] = events[index] ?? []
    if (token?.type === 'content') break
    if (side !== 'exit' || token?.type !== 'chunkContent') continue
    isOpen = openAfter.get(token)
    if (isOpen === undefined) lines.push(token)
  }
  for (const token of lines.reverse()) {
    const line = context.sliceSerialize(token).replace(/`[^`]*`|\\./g, '')
    isOpen = Boolean(isOpen) !== (line.split('$$').length % 2 === 0)
    openAfter.set(token, isOpen)
  }
  return Boolean(isOpen)
}

/** Whether a formula is open after a line that starts within one. */
function leavesOpen(line: string, fence: string): boolean {
  return (line.match(/\\.|\$+/g) ?? []).filter((found) => found.startsWith(fence)).length % 2 === 0
}

/** `$$`, and all up to the end of the line with the next `$$`. */
export const displayMath: Construct = {
  ...lineBlock('pandocMath', (first, context) => {
    const fence = /^\$\$+/.exec(first)?.[0]
    if (!fence || !readsMath(context) || closingIn(first.slice(fence.length), fence) >= 0)
      return undefined
    if (context.interrupt && isInFormula(context)) return undefined
    // A line may close one formula and open the next.
    return {next: (line) => (leavesOpen(line, fence) ? 'more' : 'last')}
  }),
  concrete: true
}

const environment =
  /^\\begin(\{(?:equation|align|alignat|flalign|gather|multline|eqnarray|subequations)\*?\})/

/** What closes the math environment that some text starts with. */
export function environmentEnd(source: string): string | undefined {
  const name = environment.exec(source)?.[1]
  return name && `\\end${name}`
}

/** `\begin{equation}` without dollars, as bookdown has it. TeX allows no blank line in it. */
export const mathEnvironment: Construct = {
  ...lineBlock('pandocMath', (first, context) => {
    const end = environmentEnd(first)
    if (!end || !readsMath(context) || (context.interrupt && isInFormula(context))) return undefined
    if (first.includes(end)) return {}
    return {next: (line) => (isBlankLine(line) ? 'outside' : line.includes(end) ? 'last' : 'more')}
  }),
  concrete: true
}

/**
 * R Markdown's `\[`, from the start of a line to a `\]`. Its lines must not be read as blocks: one
 * with only a `=` would make a chapter.
 */
export const bracketMath = (opening: RegExp): Construct => ({
  ...lineBlock('pandocMath', (first, context) => {
    if (!opening.test(first) || first.includes('\\]') || !readsMath(context)) return undefined
    return {
      next: (line) =>
        isBlankLine(line) || opening.test(line)
          ? 'outside'
          : line.includes('\\]')
            ? 'last'
            : 'more',
      finish: (lines) =>
        context.interrupt || lines.at(-1)?.includes('\\]') ? lines.join('\n') : undefined
    }
  }),
  concrete: true
})
