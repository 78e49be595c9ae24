import {type BookIndex, emptyPageIn, originOf, pageNamed} from '@remark-numbering/book/internal'
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import {isCitable} from '@remark-numbering/pandoc-syntax/internal'
import {toString as toText} from 'mdast-util-to-string'
import {CompletionItemKind, type CompletionList, type Position} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {idsOf} from '../page/declarations.js'
import {type Mention, openMention} from '../page/mentions.js'
import type {BookSet} from '../workspace/book-set.js'
import {matcherOf} from './search.js'
import {describe} from './targets.js'

const maxItems = 200

/** A name by which a page can refer to a target. */
interface Choice {
  name: string
  record: TargetRecord
}

/** The names that fit where a reference is being typed. The list is cut short, so the editor asks again. */
export function complete(
  set: BookSet,
  file: string,
  document: TextDocument,
  {line, character}: Position
): CompletionList | null {
  const text = document.getText({start: {line, character: 0}, end: {line: line + 1, character: 0}})
  const mention = openMention(text.slice(0, character))
  if (!mention || !isRead(set, mention)) return null
  set.read(file)
  const {book} = set.books.locate(file)
  if (!book) return null
  const index = set.books.indexOf(book)
  const pageOf = (record: TargetRecord): string => originOf(record)?.file ?? file
  const counted = new Map<string, boolean>()
  const labelOf = (record: TargetRecord): string | undefined => {
    const page = pageOf(record)
    if (!counted.has(page)) counted.set(page, set.isCounted(page))
    return counted.get(page) ? labelText(record) : undefined
  }

  const rank = matcherOf(mention.id)
  const ranked = choicesFor(set, index, file, mention)
    .filter((choice) => fits(mention, choice))
    .map(({name, record}) => ({name, record, order: rank(name, record) ?? -1}))
    .filter(({order}) => order >= 0)
    .sort((a, b) => a.order - b.order)
  const rest = /^[\p{L}\p{M}\p{N}_-]*/u.exec(text.slice(character))?.[0] ?? ''
  const range = {
    start: {line, character: mention.start},
    end: {line, character: character + rest.length}
  }
  const typed = text.slice(mention.start, character)
  const empty = emptyPageIn(set.books, index)

  const items = ranked.slice(0, maxItems).map(({name, record}, at) => {
    const detail = describe(labelOf(record), toText(empty.title(record)), record)
    return {
      label: name,
      kind: CompletionItemKind.Reference,
      detail,
      labelDetails: {description: detail},
      documentation: set.nameOf(pageOf(record)),
      // Editors filter again, and some only by how this starts.
      filterText: `${name.startsWith(typed) ? '' : `${typed} `}${name} ${detail}`,
      sortText: String(at).padStart(3, '0'),
      textEdit: {range, newText: name}
    }
  })
  return {isIncomplete: true, items}
}

/** Some spellings need their reader. */
function isRead({reading}: BookSet, {spelling}: Mention): boolean {
  if (spelling === 'citation' || spelling === 'bookdown') return reading.pandoc
  return spelling !== 'quarkdown' || reading.quarkdown
}

function fits({spelling}: Mention, {name, record}: Choice): boolean {
  if (spelling === 'citation') return isCitable(name)
  if (spelling === 'attribute') return !record.item.depth && idsOf(record).includes(name)
  return spelling !== 'eqref' || record.key === 'equations'
}

/** The page's own targets, then the book's ids, then what only a path can reach. */
function choicesFor(set: BookSet, index: BookIndex, file: string, mention: Mention): Choice[] {
  if (mention.page) {
    const path = mention.spelling === 'link' ? `./${mention.page}` : mention.page
    return (pageNamed(index, path, file)?.records ?? []).flatMap(namesOf)
  }
  const own = index.byFile.get(file)?.records ?? recordsOutside(set, file)
  const choices = new Map(own.flatMap(namesOf).map((choice) => [choice.name, choice]))
  const byPath: Choice[] = []
  for (const other of set.books.reachedFrom(index)) {
    for (const [name, record] of other.byLabel) byPath.push({name, record})
    for (const record of other.records) {
      const origin = originOf(record)
      if (origin?.file === file) continue
      const path = origin?.page.entry.node.path
      const ids = idsOf(record)
      for (const name of ids) if (!choices.has(name)) choices.set(name, {name, record})
      const isReached = ids.some((name) => choices.get(name)?.record === record)
      if (isReached || mention.spelling !== 'directive' || !path || set.reading.isAlone) continue
      if (record === origin?.page.head) byPath.push({name: path, record})
      else if (ids.length > 0 || record.slug) byPath.push({name: `${path}#${record.id}`, record})
    }
  }
  return [...choices.values(), ...byPath]
}

/** An id that is made of a number would not last, so only those of authors and slugs are offered. */
function namesOf(record: TargetRecord): Choice[] {
  const ids = idsOf(record)
  return (ids.length > 0 || !record.slug ? ids : [record.id]).map((name) => ({name, record}))
}

function recordsOutside(set: BookSet, file: string): readonly TargetRecord[] {
  const view = set.viewOf(file)
  return view instanceof Error || view.page !== file ? [] : view.counted.records
}
