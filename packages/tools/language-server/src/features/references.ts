import path from 'node:path'
import type {IndexedFile} from '@remark-numbering/book/internal'
import {toString as toText} from 'mdast-util-to-string'
import {declarationsOf, idsOf} from '../page/declarations.js'
import {type Mention, mentionsIn} from '../page/mentions.js'
import {isSameTarget, type PageView} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'
import {textOf} from '../workspace/mentioned.js'
import {pagesIn} from '../workspace/sources.js'
import type {Workspace} from '../workspace/workspace.js'
import {type Place, type Pointed, placeOf, viewOfTarget} from './targets.js'

/** The files that may refer to a target, or to other names, in the book or beside it. */
export function possibleReferrers(
  workspace: Workspace,
  set: BookSet,
  target: Pointed,
  names: readonly string[] = []
): string[] {
  const own = set.files()
  const {folder} = set.source
  const beside = workspace.folders.around(folder) ? pagesIn(folder) : []
  const mayName = testOfNames(set, target)
  return [...new Set([...own, ...workspace.texts.keys(), ...beside])].filter(
    (file) =>
      mentionsIn(textOf(set.books, file)).some((one) => names.includes(one.id) || mayName(one)) &&
      (own.has(file) || workspace.sourceOf(file).path === set.source.path)
  )
}

/** Spares rendering the files that spell none of a target's names. Hosts differ in all but a slug's letters. */
function testOfNames({books}: BookSet, {record, key}: Pointed): (mention: Mention) => boolean {
  const lettersOf = (name: string): string => name.toLowerCase().replace(/\P{L}/gu, '')
  const {book} = books.locate(key.page)
  const indexed: IndexedFile | undefined = book && books.indexOf(book).byFile.get(key.page)
  const isHead = key.at < 0 || indexed?.page.head === indexed?.records[key.at]
  const pageNames = isHead ? [key.page, ...(indexed?.page.entry.node.names ?? [])] : []
  const lastPart = (name: string): string => path.basename(name)
  const exact = new Set([...idsOf(record), record.id, ...pageNames].map(lastPart))
  const slug = record.item.depth ? lettersOf(toText(record.item.title ?? [])) : undefined
  const footnote = record.item.fallbackId
  return ({id}) =>
    exact.has(lastPart(id)) || lettersOf(id) === slug || id.toLowerCase() === footnote
}

export function findReferences(
  workspace: Workspace,
  set: BookSet,
  target: Pointed,
  withDeclaration: boolean
): Place[] {
  const found = possibleReferrers(workspace, set, target).flatMap((file) => {
    const view = set.render(file)
    if (view instanceof Error) return []
    return view.references
      .filter(({key}) => isSameTarget(key, target.key))
      .map((reference) => ({file, range: view.rangeOf(reference)}))
  })
  return withDeclaration ? [declarationOf(viewOfTarget(set, target.key), target), ...found] : found
}

function declarationOf(view: PageView | Error, {key}: Pointed): Place {
  const target = view instanceof Error ? undefined : view.targetOf(key)
  if (view instanceof Error || !target) return placeOf(view, key)
  const [declared] = declarationsOf(view, target)
  return declared ? {file: view.file, range: view.rangeOf(declared)} : placeOf(view, key)
}
