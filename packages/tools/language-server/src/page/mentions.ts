// The core says which references a page has, but places one in a caption or a formula only at its
// element. These patterns find the very characters, and never decide that something is a reference.
import {decodeUrl} from '@remark-numbering/core/internal'

/** Offsets into a text. */
export interface Span {
  start: number
  end: number
}

/** A name that is spelled like a reference. Its span is that of `id`. */
export interface Mention extends Span {
  spelling: keyof typeof spellings
  /** What stands before a `#`, if there is one. */
  page: string | undefined
  /** As the core reads it. */
  id: string
  /** Where the name starts, with its page. */
  nameStart: number
  /** All of the reference, which may have more names. */
  whole: Span
  /** It may be escaped, in code, or in a comment of TeX. */
  isDoubtful: boolean
}

const word = String.raw`[\p{L}\p{M}\p{N}]+`

/** The first group of each has the names. What closes it is optional, as it may not be typed yet. */
const spellings = {
  directive: /:ref\[([^[\]]{0,2000})(?:\](?:\{[^{}\n]*\})?)?/dg,
  link: /(?:\](?:\(\s*|:[ \t]*)<?|\b(?:href|to)=["'])([^\n#"'\]]*#[^\s<>"'()]*)>?\)?/dg,
  eqref: /\\eqref\s*\{([^{}\n]*)\}?/dg,
  tex: /\\(?:auto|c|C)?ref\s*\{([^{}\n]*)\}?/dg,
  attribute: /\b(?:of|continues|restates)=["']?([^\s"'{}]*)["']?/dg,
  citation: new RegExp(
    String.raw`(?<![\p{L}\p{N}\\])@(${word}(?:(?:[:.-]?_+|[:.-])${word})*)\]?`,
    'dgu'
  ),
  bookdown: /\\@ref\((?:fig:(?=fig-)|tab:(?=tbl-))?([^\s()]*)\)?/dg,
  quarkdown: /\.ref[ \t]*\{([^{}\n]*)\}?/dg
}

const nameInList = /[^\s,،、，>](?:[^,،、，]*[^\s,،、，])?/g
const onlyName = /\S(?:.*\S)?/g

/** All mentions in a text, in its order. */
export function mentionsIn(text: string): Mention[] {
  return Object.entries(spellings)
    .flatMap(([spelling, pattern]) =>
      [...text.matchAll(pattern)].flatMap((match) =>
        mentionsOf(spelling as Mention['spelling'], match, text)
      )
    )
    .sort((a, b) => a.start - b.start)
}

function mentionsOf(
  spelling: Mention['spelling'],
  match: RegExpExecArray,
  text: string
): Mention[] {
  const whole = {start: match.index, end: match.index + match[0].length}
  const offset = match.indices?.[1]?.[0] ?? 0
  const before = text.slice(text.lastIndexOf('\n', whole.start) + 1, whole.start)
  const outsideCode = before.replace(/^[\s>]*`{3,}|(`+).*?\1/g, '')
  const isDoubtful =
    /`|\\$/.test(outsideCode) || (match[0].startsWith('\\') && /(?<!\\)%[^$]*$/.test(before))
  const names = (match[1] ?? '').matchAll(
    /^(?:directive|eqref|tex)$/.test(spelling) ? nameInList : onlyName
  )
  return Array.from(names, ({0: name, index}) => {
    const hash = name.lastIndexOf('#')
    const id = decodeUrl(name.slice(hash + 1).replaceAll('\\_', '_')).normalize()
    return {
      spelling,
      page: hash < 0 ? undefined : decodeUrl(name.slice(0, hash)),
      // `@Fig-a` asks for a capital in the label of `fig-a`.
      id: spelling === 'citation' ? id.charAt(0).toLowerCase() + id.slice(1) : id,
      nameStart: offset + index,
      start: offset + index + hash + 1,
      end: offset + index + name.length,
      whole,
      isDoubtful
    }
  })
}

/** The mention that is being typed at the end of a line. */
export function openMention(line: string): Mention | undefined {
  // One more letter makes an empty name a name.
  const found = mentionsIn(`${line}x`).findLast(({end}) => end > line.length)
  return found && {...found, id: found.id.slice(0, -1), end: line.length}
}

/** The part of a name that a mention's `id` is. */
export function idIn(name: string): string {
  return name.slice(name.lastIndexOf('#') + 1).normalize()
}

/** It is 0 for one that starts inside the other. */
export function distanceOf({start}: Span, other: Span): number {
  return Math.max(0, other.start - start, start - other.end)
}

export function contains({start, end}: Span, offset: number): boolean {
  return start <= offset && offset <= end
}
