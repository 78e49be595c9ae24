// What hover, definition, references and rename share: the target under the cursor, and its place.
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import type {Position, Range} from 'vscode-languageserver'
import {declarationsOf, idsOf} from '../page/declarations.js'
import {contains, type Span} from '../page/mentions.js'
import type {PageView, TargetKey} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'

export interface Place {
  file: string
  range: Range
}

export interface Pointed {
  key: TargetKey
  record: TargetRecord
  span: Span
  /** The name under the cursor, if it is on one. */
  id?: string
}

export const top: Range = {start: {line: 0, character: 0}, end: {line: 0, character: 0}}

/** The target of the reference at a position, or the one whose id or first line is there. */
export function targetAt(view: PageView, position: Position): Pointed | undefined {
  const offset = view.document.offsetAt(position)
  const reference =
    view.references.find((one) => contains(one, offset)) ??
    view.references.find(({whole}) => whole.start <= offset && offset < whole.end)
  if (reference) return {...reference, span: reference}

  const line = view.textOf(view.lineAt(offset)).replaceAll('\\', '').normalize()
  for (const target of view.targets) {
    if (!idsOf(target.record).some((id) => line.includes(id.replace(/^\w+:/, '')))) continue
    const declared = declarationsOf(view, target).find((one) => contains(one, offset))
    if (declared) return {...target, span: declared, id: declared.id}
  }
  // What is typed as a reference and leads nowhere is not its element.
  if (view.mentions.some(({whole}) => contains(whole, offset))) return undefined
  const around = view.targets.findLast(({span}) => contains(view.firstLineOf(span), offset))
  return around && {...around, span: view.firstLineOf(around.span)}
}

/** The view of the file in which a target stands, which its page may have included. */
export function viewOfTarget(
  set: BookSet,
  key: TargetKey,
  page = set.render(key.page, key.page)
): PageView | Error {
  if (page instanceof Error) return page
  const included = page.fileOf(page.counted.records[key.at]?.position)
  return included === page.file ? page : set.render(included, key.page)
}

/** The first line of a target's element. */
export function placeOf(view: PageView | Error, key: TargetKey): Place {
  if (view instanceof Error) return {file: key.page, range: top}
  const span = view.targetOf(key)?.span
  return {file: view.file, range: span ? view.rangeOf(view.firstLineOf(span)) : top}
}

/** `Figure 1.2: The bay`, with whichever of the two parts there is. */
export function describe(label: string | undefined, title: string, {item}: TargetRecord): string {
  return [label, title].filter(Boolean).join(item.depth ? ' ' : ': ')
}

export function hoverText(set: BookSet, view: PageView, {record, key}: Pointed): string {
  const words = describe(labelText(record), view.titleOf(record), record) || record.id
  return key.page === view.page ? words : `${words}\n\n${set.nameOf(key.page)}`
}
