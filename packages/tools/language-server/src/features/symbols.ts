import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import {type DocumentSymbol, type SymbolInformation, SymbolKind} from 'vscode-languageserver'
import type {PageView} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'
import {labelOf} from './inlay-hints.js'
import {matcherOf} from './search.js'
import {describe, type Place, placeOf, viewOfTarget} from './targets.js'

/** The true place of a target needs its whole page parsed. */
const maxPages = 40

/** Both are among the kinds that every client knows. */
function kindOf({item}: TargetRecord): SymbolKind {
  return item.depth ? SymbolKind.String : SymbolKind.Constant
}

function isSymbol(record: TargetRecord): boolean {
  const {item, kind, number} = record
  const isMinor = kind.counting === 'flat' || kind.counting === 'nested'
  return Boolean(item.depth || item.id || (number && !isMinor))
}

/** A page's headings, with the other targets under them. */
export function pageSymbols(view: PageView): DocumentSymbol[] {
  const end = view.document.positionAt(Number.POSITIVE_INFINITY)
  const roots: DocumentSymbol[] = []
  const sections: Array<{depth: number; symbol: DocumentSymbol}> = []
  for (const {record, span} of view.targets
    .filter(({record}) => isSymbol(record))
    .sort((a, b) => a.span.start - b.span.start)) {
    const range = view.rangeOf(span)
    const depth = record.item.apart ? undefined : record.item.depth
    while (depth && (sections.at(-1)?.depth ?? 0) >= depth) {
      const closed = sections.pop()?.symbol
      if (closed) closed.range.end = range.start
    }
    const symbol: DocumentSymbol = {
      name: describe(labelOf(record), view.titleOf(record), record) || record.id,
      detail: record.item.id,
      kind: kindOf(record),
      range: depth ? {start: range.start, end} : range,
      selectionRange: view.rangeOf(view.firstLineOf(span)),
      children: []
    }
    ;(sections.at(-1)?.symbol.children ?? roots).push(symbol)
    if (depth) sections.push({depth, symbol})
  }
  return roots
}

/** The same for a client that cannot nest them. */
export function flattened(
  symbols: readonly DocumentSymbol[],
  uri: string,
  containerName?: string
): SymbolInformation[] {
  return symbols.flatMap(({name, kind, range, children = []}) => [
    {name, kind, location: {uri, range}, containerName},
    ...flattened(children, uri, name)
  ])
}

export interface BookSymbol extends Place {
  name: string
  kind: SymbolKind
  containerName: string
}

/** The books' targets that a query finds by their id, label or title. */
export function bookSymbols(set: BookSet, query: string): BookSymbol[] {
  const {books} = set
  const rank = matcherOf(query)
  const files = new Map(
    books.all.toReversed().flatMap((book) => [...books.indexOf(book).byFile].reverse())
  )
  const pages = [...files.values()].reverse().flatMap(({file, records, page, index}) => {
    const hasHead = page.files[0]?.file === file && page.entry.standIn
    const ranked = [...(hasHead ? [page.head] : []), ...records.filter(isSymbol)].flatMap(
      (record) => {
        const order = rank(record.id, record)
        return order === undefined
          ? []
          : {record, order, key: {page: file, at: records.indexOf(record)}}
      }
    )
    return ranked.length > 0
      ? {file, index, ranked, best: Math.min(...ranked.map(({order}) => order))}
      : []
  })
  return pages
    .sort((a, b) => a.best - b.best)
    .slice(0, maxPages)
    .flatMap(({file, ranked}) => {
      const view = set.render(file, file)
      return ranked.map(({record, key}) => {
        const title = view instanceof Error ? toText(record.item.title ?? []) : view.titleOf(record)
        const words = describe(labelText(record), title, record)
        // Editors filter by the name alone, so the id is a part of it.
        const name = [words, record.item.id && `#${record.item.id}`].filter(Boolean).join(' ')
        const place = placeOf(viewOfTarget(set, key, view), key)
        return {
          ...place,
          name: name || record.id,
          kind: kindOf(record),
          containerName: set.nameOf(file)
        }
      })
    })
}
