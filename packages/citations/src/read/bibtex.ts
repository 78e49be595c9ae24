// Citation.js parses BibTeX. This keeps one fault from costing a whole file, and reads names and
// titles as BibTeX means them.
import {isRecord} from '@remark-numbering/core/internal'
import {type BibtexEntry, type Entry, libraries} from '../libraries.js'

type OnFault = (key: string, error: unknown) => void

/** The parser gives up on a whole text for one fault, so the text is halved until that is alone. */
function parsable(
  pieces: string[],
  strings: string,
  onFault: OnFault
): Array<[string[], BibtexEntry[]]> {
  try {
    return [[pieces, libraries().plugins.input.data(strings + pieces.join(''), '@biblatex/text')]]
  } catch (error) {
    const half = pieces.length >> 1
    if (half > 0)
      return [pieces.slice(0, half), pieces.slice(half)].flatMap((some) =>
        parsable(some, strings, onFault)
      )
    onFault(/[{(]\s*([^\s,=]*)/.exec(pieces[0] ?? '')?.[1] ?? '', error)
    return []
  }
}

export function bibtexEntries(text: string, onFault: OnFault): BibtexEntry[] {
  const pieces = text
    .replace(/^[ \t]*%.*/gm, '')
    // The library would take this type for a comment.
    .replace(/@commentary\b/gi, '@book')
    .split(/^(?=[ \t]*@\s*\w+\s*[{(])/m)
    .filter((piece) => /^\s*@\s*(?!comment\b|preamble\b)\w+\s*[{(]/i.test(piece))
    // What follows an entry's last brace is a comment, and may have an `@`.
    .map((piece) => piece.replace(/([})])[^{}()=]*$/, '$1\n'))
  const isString = (piece: string): boolean => /^\s*@\s*string\b/i.test(piece)
  const strings = parsable(pieces.filter(isString), '', onFault).flatMap(([some]) => some)
  const others = pieces.filter((piece) => !isString(piece))
  return parsable(others, strings.join(''), onFault).flatMap(([, entries]) => entries)
}

/** `parent` is the entry that its `crossref` names. */
export function fromBibtex(entry: BibtexEntry, parent: BibtexEntry | undefined): Entry {
  const {plugins} = libraries()
  const settings = plugins.config.get('@bibtex').parse
  const {sentenceCase} = settings
  // BibTeX has English titles in title case, and CSL in sentence case.
  const isEnglish = /^(?:en|american|british)/i.test(String(entry.properties.langid ?? 'en'))
  settings.sentenceCase = isEnglish ? 'always' : 'never'
  try {
    const given = [entry, ...(parent ? [parent] : [])].map((one) => withPlainFields(one, isEnglish))
    const [converted] = plugins.input.data(given, '@biblatex/entries+list')
    const keepsParticles = /useprefix(?!\s*=\s*false)/.test(String(entry.properties.options))
    if (!keepsParticles)
      for (const name of Object.values(converted ?? {}).flat()) dropParticle(name)
    return withImpliedFields({...converted, id: entry.label}, entry.properties)
  } finally {
    settings.sentenceCase = sentenceCase
  }
}

const archives = new Map([
  ['arxiv', 'https://arxiv.org/abs/'],
  ['jstor', 'https://www.jstor.org/stable/']
])

/** An archive's number is an address, and a title without its subtitle is the short one. */
function withImpliedFields(entry: Entry, fields: BibtexEntry['properties']): Entry {
  const archive = archives.get(String(fields.eprinttype ?? fields.archiveprefix).toLowerCase())
  if (archive && fields.eprint) entry.URL ??= archive + fields.eprint
  const [, short] = /^([^:<]+): /.exec(String(entry.title)) ?? []
  if (short) entry['title-short'] ??= short
  // The library gives the name of the entry's type, which a style would print.
  if (entry.genre === 'techreport') delete entry.genre
  return entry
}

/** In BibTeX `van Dam` is cited and sorted as `Dam`. */
function dropParticle(name: unknown): void {
  if (!isRecord(name) || !name['non-dropping-particle']) return
  name['dropping-particle'] ??= name['non-dropping-particle']
  delete name['non-dropping-particle']
}

/** The library would keep a space before a name's comma, and only `Chapman` of `Chapman and Hall`. */
function withPlainFields(entry: BibtexEntry, isEnglish: boolean): BibtexEntry {
  const fields = Object.entries(entry.properties).map(([name, value]) => {
    if (typeof value !== 'string') return [name, value]
    const plain = value
      .replace(/\s+/g, ' ')
      .replace(/ ,/g, ',')
      .replace(/(?<=^|[ {])`(?!`)/g, '‘')
      .trim()
    if (name === 'title' && isEnglish) return [name, forSentenceCase(plain)]
    const isOneName =
      /^(?:publisher|institution|organization|school)$/.test(name) && plain.includes(' and ')
    return [name, isOneName ? `{${plain}}` : plain]
  })
  return {...entry, properties: Object.fromEntries(fields)}
}

/**
 * The library leaves the capitals of `Object-Oriented` and `(Pricing)`, and gives a subtitle none.
 * What is in braces keeps its case.
 */
function forSentenceCase(title: string): string {
  let depth = 0
  const outsideBraces = (part: string): string =>
    part
      .replace(/(?<=\p{L}(?:-+|[–—])| [("“‘])\p{Lu}(?=\p{Ll}*(?![\p{L}\d]))/gu, (letter) =>
        letter.toLowerCase()
      )
      .replace(/(?<=[:?!] )\p{Ll}(?=\p{Ll}*(?![\p{L}\d]))/gu, (letter) => letter.toUpperCase())
  return title.replace(/[{}]|[^{}]+/g, (part) => {
    depth += Number(part === '{') - Number(part === '}')
    return depth === 0 ? outsideBraces(part) : part
  })
}
