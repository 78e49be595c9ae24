// Runs citeproc-js over all the citations of a book, as one text.
import {type CiteItem, type Cluster, type Engine, libraries, type System} from '../libraries.js'
import type {Citation, Cite} from '../read/citation.js'
import {locatorReader} from '../read/locator.js'
import type {Sources} from '../read/sources.js'
import {cited, withLinks} from './links.js'
import {affixFor, plainText} from './nodes.js'

/** All that the outcome depends on besides the files, as JSON. */
export interface Text {
  /** Of works that the bibliography has. `note` counts the footnotes from the first page on. */
  citations: Array<Citation & {note: number}>
  uncited: string[]
  language: string | undefined
}

/** HTML, as citeproc-js writes it. The `author` of a citation in the text stands before the rest. */
export interface Written {
  html: string
  author?: string
}

export interface Formatted {
  citations: Written[]
  entries: Array<{key: string; html: string}>
  /** The text's language, if the library has no words for it. */
  missingLanguage?: string | undefined
  error?: string
}

/** The locale that suits a language best, of the few that Citation.js carries. */
function localeOf(language: string): string | undefined {
  const carried = libraries().locales.list()
  const base = `${language.split('-')[0]}-`
  return carried.find((tag) => tag === language) ?? carried.find((tag) => tag.startsWith(base))
}

function createEngine({bibliography, style}: Sources, language: string | undefined): Engine {
  const {Engine, locales} = libraries()
  const system: System = {
    retrieveItem: (id) => bibliography.get(id),
    retrieveLocale: (tag) => locales.get(localeOf(tag) ?? 'en-US'),
    variableWrapper: ({context, itemData, variableNames: [name]}, before, html, after) =>
      before +
      (context === 'citation' && name !== 'citation-number' && name !== 'locator'
        ? cited(itemData.id, html)
        : html) +
      after
  }
  // A page's language beats the style's own, as in Pandoc.
  const locale = language && localeOf(language) ? language : undefined
  const engine = new Engine(system, style, locale ?? 'en-US', locale !== undefined)
  engine.opt.development_extensions.wrap_url_and_doi = true
  return engine
}

const engines = new WeakMap<Sources, Map<string | undefined, Engine>>()

/** Parsing a style takes long, and each page outside a book is a text of its own. */
function engineFor(sources: Sources, language: string | undefined): Engine {
  const byLanguage = engines.get(sources) ?? new Map<string | undefined, Engine>()
  const engine = byLanguage.get(language) ?? createEngine(sources, language)
  engines.set(sources, byLanguage.set(language, engine))
  engine.restoreProcessorState([])
  return engine
}

function run(sources: Sources, {citations, uncited, language}: Text): Formatted {
  const engine = engineFor(sources, language)
  const readLocator = locatorReader(engine)
  const itemOf = ({key, prefix, suffix, suppressesAuthor}: Cite): CiteItem => {
    const located = readLocator(suffix)
    return {
      ...located,
      id: key,
      prefix: affixFor(prefix),
      suffix: affixFor(located.suffix ?? ''),
      'suppress-author': suppressesAuthor
    }
  }
  const clusters = citations.map(
    ({cites, isInText, note}, index): Cluster => ({
      citationID: String(index),
      citationItems: cites.map((cite) =>
        itemOf({
          ...cite,
          suppressesAuthor: cite.suppressesAuthor || (isInText && !sources.isNumeric)
        })
      ),
      properties: {noteIndex: sources.usesNotes ? note : 0}
    })
  )
  const written = new Map(
    engine.rebuildProcessorState(clusters, 'html', uncited).map(([id, , html]) => [id, html])
  )
  const [{entry_ids: keys = []} = {}, entries = []] = engine.makeBibliography() || []
  const numbers = new Map(
    keys.map(([key], index) => [key, sources.isNumeric ? String(index + 1) : ''])
  )
  const authorOf = (id = ''): string =>
    engine.makeCitationCluster([{id, 'author-only': true}]).replace('[NO_PRINTED_FORM]', '')
  return {
    citations: citations.map(({cites, isInText}, index) => ({
      html: withLinks(
        written.get(String(index)) ?? '',
        cites.map(({key}) => [key, numbers.get(key)])
      ),
      ...(isInText && !sources.isNumeric && {author: authorOf(cites[0]?.key)})
    })),
    entries: entries.map((html, index) => ({key: keys[index]?.[0] ?? '', html})),
    missingLanguage: language && !localeOf(language) ? language : undefined
  }
}

/** A site has a book for each language and version, and pages outside them. */
const maxKept = 32
const known = new WeakMap<Sources, Map<string, Formatted>>()

/** Each page of a book asks for the same text, which is formatted once. */
export function formatText(sources: Sources, text: Text): Formatted {
  const kept = known.get(sources) ?? new Map<string, Formatted>()
  const key = JSON.stringify(text)
  let formatted = kept.get(key)
  try {
    formatted ??= run(sources, text)
  } catch (error) {
    const reason = String((error as Error).message ?? error)
    formatted = {citations: [], entries: [], error: reason}
  }
  // A map keeps its order, so the one used longest ago is first.
  kept.delete(key)
  known.set(sources, kept.set(key, formatted))
  for (const old of [...kept.keys()].slice(0, -maxKept)) kept.delete(old)
  return formatted
}

/** One entry as the list would show it alone, as plain text. */
export function entryText(sources: Sources, key: string): string | undefined {
  if (!sources.bibliography.get(key)) return undefined
  const [entry] = run(sources, {citations: [], uncited: [key], language: undefined}).entries
  return entry && plainText(entry.html.replace(/<div class="csl-left-margin">.*?<\/div>/, ''))
}
