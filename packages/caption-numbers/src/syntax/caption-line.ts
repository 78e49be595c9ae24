import {type IdMark, readIdMark} from '@remark-numbering/core'
import type {Code} from 'mdast'

export interface Captioned {
  /** Inline Markdown, as typed. Empty for `""`, and missing if there is only an id. */
  caption: string | undefined
  mark: IdMark | undefined
}

/** Word processors curl quotes, each language in its own way. */
const doubleQuotes = '"“”„«»'
const singleQuotes = "'‘’‚"

/** A note or a short caption may hold braces of its own, as math does. */
const maxInnerBraces = 20

function endsWithMark(line: string): {rest: string; mark: IdMark} | undefined {
  if (!line.endsWith('}')) return undefined
  let brace = line.length
  for (let tries = 0; tries <= maxInnerBraces && brace > 0; tries++) {
    brace = line.lastIndexOf('{', brace - 1)
    const start = line[brace - 1] === '\\' ? brace - 1 : brace
    const mark = brace < 0 ? undefined : readIdMark(line.slice(start))
    if (mark) return {rest: line.slice(0, start).trimEnd(), mark}
  }
  return undefined
}

/** Reads the line under a table: `"Caption"`, `'Caption'` or `(Caption)`, then `{#id}`. */
export function readTableCaption(source: string): Captioned | undefined {
  const line = source.trim()
  const {rest, mark} = endsWithMark(line) ?? {rest: line, mark: undefined}
  if (!rest) return mark && {caption: undefined, mark}

  const opener = rest.charAt(0)
  const closers =
    opener === '(' ? ')' : [doubleQuotes, singleQuotes].find((set) => set.includes(opener))
  if (rest.length < 2 || !closers?.includes(rest.slice(-1))) return undefined

  const caption = rest.slice(1, -1)
  return closesEarly(caption, opener, closers) ? undefined : {caption, mark}
}

/** Whether the outer marks are no pair, as in `"a" | "b"` or `(a) and (b)`. */
function closesEarly(caption: string, opener: string, closers: string): boolean {
  if (![...closers].some((sign) => caption.includes(sign))) return false
  let depth = 1
  for (const [index, sign] of caption.split('').entries()) {
    const [before = ' ', after = ' '] = [caption[index - 1], caption[index + 1]]
    if (before === '\\') continue
    if (opener === '(') depth += Number(sign === '(') - Number(sign === ')')
    // An apostrophe looks like a closing quote, so a single quote closes only before a cell.
    else if (closers === singleQuotes)
      depth -= Number(closers.includes(sign) && /^\s*\|/.test(caption.slice(index + 1, index + 20)))
    else if (closers.includes(sign))
      depth += /[\s([]/.test(before) ? 1 : -Number(/[\s|]/.test(after) || depth > 1)
    if (depth === 0) return true
  }
  return false
}

/** All that stands after a fence. */
export function infoOf({lang, meta}: Code): string {
  return `${lang ?? ''} ${meta ?? ''}`
}

const infoWord = new RegExp(
  [
    String.raw`"(?<straight>(?:\\.|[^\\"])*)"(?=\s|$|\\?\{)`,
    `[“„«](?<curly>[^“”„«»]*)[”“»](?=\\s|$|\\{)`,
    // Another's word, which may hold spaces inside quotes or braces: `title="a b"`, `{1, 3}`.
    String.raw`(?:[^\s"'{]|"[^"]*"|'[^']*'|\{(?:[^{}"]|"[^"]*")*\}|\{[^{}]*\}|\S)+`
  ].join('|'),
  'g'
)

/**
 * Reads a code fence's info string. Highlighters take quoted words too, as text to mark, so one is
 * a caption only right after the language, or anywhere if the block has an id or `isNumbered`.
 * Without an id, `isMarker` can still claim it for the highlighter.
 */
export function readCodeInfo(
  info: string,
  isNumbered: boolean,
  isMarker: (quoted: string) => boolean
): (Captioned & {lang: string; meta: string}) | undefined {
  const words = [...info.matchAll(infoWord)]
  const markOf = (word: RegExpMatchArray): IdMark | undefined => readIdMark(word[0])
  const captionOf = (word: RegExpMatchArray): string | undefined =>
    word.groups?.straight ?? word.groups?.curly

  const markWord = words.find((word) => markOf(word))
  const captionWord = (markWord || isNumbered ? words : words.slice(0, 2)).find(
    (word) => captionOf(word) !== undefined && (markWord || !isMarker(word.groups?.straight ?? ''))
  )
  if (!markWord && !captionWord) return undefined

  const isOurs = (word: RegExpMatchArray): boolean => word === markWord || word === captionWord
  const [first, ...others] = words.map((word, index) =>
    isOurs(word) ? '' : info.slice(word.index, words[index + 1]?.index)
  )
  return {
    caption: captionWord && captionOf(captionWord),
    mark: markWord && markOf(markWord),
    lang: first?.trim() ?? '',
    meta: others.join('').trim()
  }
}
