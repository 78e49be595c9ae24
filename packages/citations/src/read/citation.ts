// A citation as Pandoc reads it: `[see @a, p. 3; -@b]`, or in the text `@a [p. 3]`.

/** One work in a citation. The text around its key is Markdown. */
export interface Cite {
  key: string
  prefix: string
  suffix: string
  suppressesAuthor: boolean
  /** As it was typed. */
  source: string
}

export interface Citation {
  cites: Cite[]
  /** It has no brackets round it, so its author is a part of the sentence. */
  isInText: boolean
}

export const keyCharacter = /[\p{L}\p{M}\p{N}_]/u
/** These are part of a key only before more of it. */
export const keyPunctuation = /[:.#$%&+?<>~/-]/

const word = `${keyCharacter.source}+`
export const keyPattern = String.raw`@(?:\{([^\s{}]+)\}|(${word}(?:${keyPunctuation.source}${word})*))`
const cite = new RegExp(String.raw`^(|[^]*?[\s(])(-?)${keyPattern}([^]*)$`, 'u')
/** A semicolon parts two works, and so does anything else between two keys. */
const nextCite = /;(?=[^;]*@)|(?<=@[^;@]*[^\s;,]),?\s+(?=(?:and |& )?-?@)/

function readCite(source: string): Cite | undefined {
  const [, prefix = '', minus, braced, key = braced, suffix = ''] = cite.exec(source) ?? []
  if (!key) return undefined
  const suppressesAuthor = Boolean(minus)
  return {key, prefix: prefix.trimStart(), suffix: suffix.trimEnd(), suppressesAuthor, source}
}

// Each page of a book asks for all of its citations.
const known = new Map<string, Citation | undefined>()
const maxKnown = 20_000

/** Nothing, if it is prose in brackets. */
export function readCitation(source: string): Citation | undefined {
  if (known.size >= maxKnown) known.clear()
  if (!known.has(source)) known.set(source, read(source))
  return known.get(source)
}

function read(source: string): Citation | undefined {
  const line = source.replace(/\s*[\r\n]\s*/g, ' ')
  const isInText = !line.startsWith('[')
  const parts = isInText ? [line.replace(/ \[(.*)\]$/, ', $1')] : line.slice(1, -1).split(nextCite)
  const cites = parts.map(readCite)
  return cites.every((one) => one !== undefined) ? {cites, isInText} : undefined
}

/** The keys of `nocite`, among which `*` stands for all. */
export function keysIn(nocite: string): string[] {
  const keys = nocite.matchAll(new RegExp(`${keyPattern}|@(\\*)`, 'gu'))
  return Array.from(keys, ([, braced, key, all]) => braced ?? key ?? all ?? '')
}
