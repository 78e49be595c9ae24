// Most of a page is prose and code, which cost time to parse and never change a number or an id.
// These functions cut them short and leave every block where it is. In doubt they keep the text.
// The parser's own pass over the blocks would be surer, but costs a book's build a sixth more.

import type {Marks} from '@remark-numbering/core/internal'

const frontMatter = /^\s*(---|\+\+\+)[ \t]*\n(?:.*\n)*?\1.*/
/** Indentation, and the marks of quotes and bullets. */
const containers = /^(?:[ \t>]|[-*+][ \t])*/
const codeInContainer = /^[ \t>*+-]*[>*+-](?: {4}| *\t)/
const indentedFence = /^(?: {4}| *\t)\s*(?:```|~~~)/
const fenceLine = /^([ \t]*)((?:(?:[-*+]|\d+[.)])[ \t]+)*)(`{3,}(?!.*`)|~{3,})(.*)$/
const captionTag = /<(figcaption|caption|div(?= id=))\b/i

const codeSpans = /(?<!`)`[^`]+`(?!`)/g
const blockStart = /^(?:[#:.=~]|[-*_+\s]*$|\d+[.)]|(?:im|ex)port\s|\[!|\S+:\s|\(ref:)/
const inlineSyntax = /[{}<>|\\$`]|!\[|\[\^|\^\[|\]:|:[\w-]+\[|\*\//

/** HTML and MDX comments run on over blank lines and fences, up to these ends. */
const longBlocks: Array<[start: RegExp, end: RegExp]> = [
  [/<!--/, /-->/],
  [/<(?:pre|script|style|textarea)\b/i, /<\/(?:pre|script|style|textarea)>/i],
  [/<\?/, /\?>/],
  [/<!\[CDATA\[/, /\]\]>/],
  [/<![a-z]/i, />/],
  [/\{\s*\/\*|^\s*\/\*/, /\*\//]
]

/** Gives the test of a line. `lookUps` count as prose unless they are kept. */
function proseTest({text, lookUps}: Marks, keepsLookUps: boolean): (line: string) => boolean {
  const allLookUps = new RegExp(lookUps ?? '(?!)', 'g')
  return (line) => {
    const content = line.replace(containers, '')
    const outsideCode = content.replace(codeSpans, ' ')
    const rest = outsideCode.replace(allLookUps, ' ')
    if (keepsLookUps && rest !== outsideCode) return false
    return !blockStart.test(content) && !inlineSyntax.test(rest) && !text?.test(rest)
  }
}

function indentOf(line: string): number {
  return line.search(/\S/)
}

interface Reading {
  marks: Marks
  /** In MDX a tag with a capital is a component, and the fences in it are code. */
  mdx: boolean
  /** The text that asks other pages for something stays too. */
  keepsLookUps?: boolean
}

/** A page without the text that cannot matter to other pages. */
export function skim(source: string, {marks, mdx, keepsLookUps = false}: Reading): string {
  const isProse = proseTest(marks, keepsLookUps)
  const text = source.replace(/\r\n?/g, '\n')
  const head = frontMatter.exec(text)?.[0] ?? ''
  const lines = text.slice(head.length).split('\n')
  const kept: string[] = []
  const enclosures = new Enclosures()

  for (let start = 0; start < lines.length; ) {
    const line = lines[start] as string
    if (isBlank(line)) {
      if (enclosures.isOpen || kept.at(-1) !== '') kept.push(enclosures.isOpen ? line : '')
      start++
      continue
    }
    const isCode = fenceLine.test(line)
    const end = isCode ? endOfCode(lines, start, enclosures.awaited) : endOfRun(lines, start, mdx)
    if (end === undefined) return head + [...kept, ...lines.slice(start)].join('\n')

    const block = lines.slice(start, end)
    const next = nextText(lines, end)
    const isEnclosed = enclosures.enter(block, isCode)
    // So far in, a fence may as well be text: more of a paragraph, or a line of indented code.
    const isUnsure = indentedFence.test(line) || indentedFence.test(lines[end] ?? '')
    const shorten = (): string[] =>
      isCode ? skimCode(block, marks) : skimRun(block, next, isProse)
    const short = isEnclosed || isUnsure ? block : shorten()
    // One paragraph stands for any number of them.
    if (short.length === 1 && short[0] === 'x' && kept.at(-1) === '' && kept.at(-2) === 'x')
      kept.pop()
    else for (const each of short) kept.push(each)
    start = end
  }
  return head + kept.join('\n')
}

function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line)
}

function nextText(lines: readonly string[], from: number): string {
  let at = from
  while (at < lines.length && isBlank(lines[at] as string)) at++
  return lines[at] ?? ''
}

/** Where some lines without a blank one end. Code that may be a part of HTML leaves it unknown. */
function endOfRun(lines: readonly string[], start: number, mdx: boolean): number | undefined {
  let hasTag = false
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] as string
    if (isBlank(line)) return at
    if (fenceLine.test(line)) return hasTag ? undefined : at
    hasTag ||= /^\s*<[A-Za-z!/?]/.test(line) && !(mdx && /^\s*<\/?[A-Z]/.test(line))
  }
  return lines.length
}

/** Where fenced code ends, unless a block around it might end it sooner. */
function endOfCode(
  lines: readonly string[],
  start: number,
  awaited: ReadonlySet<RegExp>
): number | undefined {
  const endsBlock = (line = ''): boolean => [...awaited].some((end) => end.test(line))
  if (endsBlock(lines[start])) return undefined
  const [, spaces = '', marks = '', fence = ''] = fenceLine.exec(lines[start] as string) ?? []
  const indent = spaces.length + marks.length
  for (let at = start + 1; at < lines.length; at++) {
    const line = lines[at] as string
    if (isBlank(line)) continue
    const text = line.trim()
    if (indentOf(line) < indent || endsBlock(line) || /^(?::::+|\$\$.*)$/.test(text))
      return undefined
    if (text.startsWith(fence) && /^(.)\1*$/.test(text))
      return line.startsWith(fence, indent) ? at + 1 : undefined
  }
  return undefined
}

function skimCode(block: string[], {code}: Marks): string[] {
  const [opening = ''] = block
  // Docusaurus takes the fences off `mdx-code-block`.
  const isKept = opening.includes('mdx-code-block') || code?.test(block.join('\n'))
  return isKept ? block : [opening, block.at(-1) as string]
}

function skimRun(block: string[], next: string, isProse: (line: string) => boolean): string[] {
  if (block.every((line) => /^\s*\|/.test(line)))
    return block.filter((row, index) => index < 3 || !isProse(row.replaceAll('|', ' ')))
  if (!block.every(isProse) || block.some((line) => codeInContainer.test(line))) return block
  // Nothing after it can be a part of it, so it is as good as a paragraph.
  if (indentOf(block[0] as string) === 0 && indentOf(next) <= 0) return ['x']
  return block.map((line) => `${containers.exec(line)?.[0]}x`)
}

/** The blocks whose text may be a title or a setting: `:::`, captions in HTML, notes and calls. */
class Enclosures {
  /** The ends of the long blocks that may be open. */
  readonly awaited = new Set<RegExp>()
  readonly #colons: number[] = []
  #tag: string | undefined
  #takesIndented = false

  get isOpen(): boolean {
    return this.#colons.length > 0 || this.#tag !== undefined || this.awaited.size > 0
  }

  /** Whether any of some lines is in one. */
  enter(block: readonly string[], isCode: boolean): boolean {
    let isInside = this.isOpen
    for (const line of isCode ? block.slice(0, 1) : block) {
      if (/^\s*(?:\[\^|\.\w)/.test(line)) this.#takesIndented = true
      else if (line === block[0] && indentOf(line) === 0) this.#takesIndented = false

      const [, colons = '', name] = /^(?:[\s>*+-]|\d+[.)])*(:{3,})\s*(\S)?/.exec(line) ?? []
      if (name) this.#colons.push(colons.length)
      else if (colons && colons.length >= (this.#colons.at(-1) ?? 0)) this.#colons.pop()

      this.#tag ??= captionTag.exec(line)?.[1]
      isInside ||= this.isOpen || this.#takesIndented
      if (line.includes(`</${this.#tag}`)) this.#tag = undefined
      if (!isCode && /[<>*]/.test(line)) this.#followLongBlocks(line)
    }
    return isInside
  }

  #followLongBlocks(line: string): void {
    for (const [start, end] of longBlocks) {
      const pieces = line.replace(containers, '').split(start)
      if (end.test(pieces.at(-1) ?? '')) this.awaited.delete(end)
      else if (pieces.length > 1) this.awaited.add(end)
    }
  }
}
