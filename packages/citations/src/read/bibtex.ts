// Citation.js parses BibTeX. This keeps one fault from costing a whole file, and reads names and
// titles as BibTeX means them.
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
    .split(/^(?=[ \t]*@\s*\w+\s*[{(])/m)
    .filter((piece) => /^\s*@\s*(?!comment|preamble)\w+\s*[{(]/i.test(piece))
    // What follows an entry's last brace is a comment, and may have an `@`.
    .map((piece) => piece.replace(/([})])[^{}()=]*$/, '$1\n'))
  const isString = (piece: string): boolean => /^\s*@\s*string/i.test(piece)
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
    const given = [entry, ...(parent ? [parent] : [])].map(withPlainFields)
    const [converted] = plugins.input.data(given, '@biblatex/entries+list')
    const result: Entry = {...converted, id: entry.label}
    if (isEnglish && typeof result.title === 'string') result.title = inSentenceCase(result.title)
    return result
  } finally {
    settings.sentenceCase = sentenceCase
  }
}

/** The library would keep a space before a name's comma, and only `Chapman` of `Chapman and Hall`. */
function withPlainFields(entry: BibtexEntry): BibtexEntry {
  const fields = Object.entries(entry.properties).map(([name, value]) => {
    if (typeof value !== 'string') return [name, value]
    const plain = value.replace(/\s+/g, ' ').replace(/ ,/g, ',').trim()
    const isOneName =
      /^(?:publisher|institution|organization|school)$/.test(name) && plain.includes(' and ')
    return [name, isOneName ? `{${plain}}` : plain]
  })
  return {...entry, properties: Object.fromEntries(fields)}
}

/** The library leaves the capitals of `Object-Oriented`, and gives a subtitle none. */
function inSentenceCase(title: string): string {
  return title.replace(
    /<span class="nocase">.*?<\/span>|(?<=[:?!.] )\p{Ll}(?=\p{Ll}*(?![\p{L}\d]))|(?<=-| \(|[^:?!.] (?=\p{L}+-))\p{Lu}(?=\p{Ll}*(?![\p{L}\d]))/gu,
    (found) =>
      found.length > 1
        ? found
        : found === found.toLowerCase()
          ? found.toUpperCase()
          : found.toLowerCase()
  )
}
