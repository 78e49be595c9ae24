// Keys and entries come from the bibliography alone, so no keystroke waits for a book's citations.
import {
  entryText,
  keyPattern,
  readOptions,
  type Settings,
  sourcesOf
} from '@remark-numbering/citations/internal'
import {declaredCitations} from '@remark-numbering/site-kit'
import {
  type CompletionItem,
  CompletionItemKind,
  type Hover,
  type Position,
  type Range
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'

import type {BookSet} from '../workspace/book-set.js'
import {textOf} from '../workspace/mentioned.js'

const maxItems = 200
const openKey = /(?<![\p{L}\p{N}_./\\])@\{?([^\s@{}[\];,]*)$/u

const lineOf = (document: TextDocument, line: number): string =>
  document.getText({start: {line, character: 0}, end: {line: line + 1, character: 0}})

const rangeIn = (line: number, start: number, end: number): Range => ({
  start: {line, character: start},
  end: {line, character: end}
})

/** The bibliography of the config or the site, or else of the front matter of a page or its book's first. */
export function citationsFor({reading, books}: BookSet, file: string): Settings | undefined {
  try {
    if (reading.citations) return readOptions(reading.citations)
  } catch {
    // A file or a library has gone since, which the next build reports.
    return undefined
  }
  const [first = file] = books.locate(file).book?.listed.values() ?? []
  const texts = new Map(
    [reading.isAlone ? file : first, file].map((name) => [name, textOf(books, name)])
  )
  return declaredCitations(reading.books, texts, () => undefined)
}

/** The keys that fit where one is being typed: first those that start so. */
export function completeKeys(
  settingsOf: () => Settings | undefined,
  document: TextDocument,
  {line, character}: Position
): CompletionItem[] {
  const text = lineOf(document, line)
  const [, typed] = openKey.exec(text.slice(0, character)) ?? []
  const settings = typed !== undefined && settingsOf()
  if (!settings) return []
  const {bibliography} = sourcesOf(settings)
  const rest = /^[\p{L}\p{M}\p{N}_-]*/u.exec(text.slice(character))?.[0] ?? ''
  const range = rangeIn(line, character - typed.length, character + rest.length)
  return Array.from(bibliography.keys, (key) => ({
    key,
    at: key.toLowerCase().indexOf(typed.toLowerCase())
  }))
    .filter(({at}) => at >= 0)
    .sort((a, b) => a.at - b.at)
    .slice(0, maxItems)
    .map(({key}) => ({
      label: key,
      kind: CompletionItemKind.Reference,
      detail: String(bibliography.get(key)?.title ?? '').replace(/<[^<>]*>/g, ''),
      filterText: `${typed} ${key}`,
      textEdit: {range, newText: key}
    }))
}

/** The entry of the key under the cursor, as the list of works has it. */
export function hoverOnKey(
  settings: Settings,
  document: TextDocument,
  {line, character}: Position
): Hover | undefined {
  const keys = lineOf(document, line).matchAll(new RegExp(`(?<![\\p{L}\\p{N}])${keyPattern}`, 'gu'))
  const found = [...keys].find(
    ({index, 0: all}) => index <= character && character <= index + all.length
  )
  const value = found && entryText(sourcesOf(settings), found[1] ?? found[2] ?? '')
  if (!value) return undefined
  return {
    contents: {kind: 'plaintext', value},
    range: rangeIn(line, found.index, found.index + found[0].length)
  }
}
