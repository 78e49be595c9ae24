import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import type {InlayHint, Range} from 'vscode-languageserver'
import {contains} from '../page/mentions.js'
import type {PageView, PlacedTarget, Reference} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'

const maxLength = 60

/** The number of each heading and caption in a range, and what each reference there reads. */
export function inlayHints(set: BookSet, view: PageView, range: Range): InlayHint[] {
  const {document} = view
  const {isRead} = set
  const shown = {start: document.offsetAt(range.start), end: document.offsetAt(range.end)}
  const references = view.references.filter(
    (one) => !hasWords(view, one) && (isRead || set.isCounted(one.key.page))
  )
  // The names of a list read as one, after the last of them.
  const lasts = new Map(references.map((one) => [readsAsOne(one) ? one.nodes : one, one]))
  const hints = [
    ...[...pageTitle(view), ...view.targets.filter(isShown)].map((target) => ({
      offset: offsetOfLabel(view, target),
      label: labelOf(target.record),
      paddingRight: true
    })),
    ...Array.from(lasts.values(), (reference) => ({
      offset: reference.whole.end,
      label: textOf(reference),
      paddingLeft: true
    }))
  ]
  return hints
    .filter(({offset, label}) => label && contains(shown, offset))
    .sort((a, b) => a.offset - b.offset)
    .map(({offset, label = '', ...padding}) => ({
      position: document.positionAt(offset),
      label: label.length > maxLength ? `${[...label].slice(0, maxLength).join('')}…` : label,
      ...padding
    }))
}

/** A page without a `#` heading has its number beside the title in its front matter, or at its top. */
function pageTitle(view: PageView): PlacedTarget[] {
  const record = view.counted.book?.head()
  if (!record || view.file !== view.page || view.keyOf(record).at >= 0) return []
  const title =
    /^\ufeff?(?:---|\+\+\+)(?:[^\r\n]*(?:\r\n|\n|\r(?!\n))(?!---|\+\+\+))+?title *[:=] */
  const start = title.exec(view.document.getText())?.[0].length ?? 0
  return [{key: view.keyOf(record), record, span: {start, end: start}}]
}

/** The numbers of footnotes would be noise. */
function isShown({record}: PlacedTarget): boolean {
  return record.kind.counting !== 'flat'
}

/** What the page shows: a heading or an item has only its number. */
export function labelOf(record: TargetRecord): string | undefined {
  if (record.kind.counting === 'nested') return record.marker
  return record.item.depth ? record.number : labelText(record)
}

function hasWords(view: PageView, {spelling, whole: {start}}: Reference): boolean {
  return spelling === 'link' && view.textOf({start: start - 1, end: start + 2}) !== '[]('
}

function readsAsOne({nodes}: Reference): boolean {
  return nodes !== undefined && !nodes.some(({type}) => type === 'math' || type === 'inlineMath')
}

function textOf(reference: Reference): string | undefined {
  const {nodes, record, spelling} = reference
  if (readsAsOne(reference)) return toText(nodes)
  if (!nodes) return labelText(record)
  return spelling === 'eqref' ? record.fullNumber : record.fullNumber?.replace(/^\((.*)\)$/, '$1')
}

/** Before a target's title, or else before its element. */
function offsetOfLabel(view: PageView, {record, span}: PlacedTarget): number {
  const first = view.counted.titles.get(record)?.[0]
  const own = view.spanOf(first?.position)
  if (own && own.start !== span.start) return own.start
  const source = view.textOf(span)
  if (record.item.depth) return span.start + (/^#+[ \t]+/.exec(source)?.[0].length ?? 0)
  // A caption is parsed apart from the page, and has only the place of its element.
  const [words] = /[\p{L}\p{N}]+/u.exec(toText(record.item.title?.[0] ?? [])) ?? []
  const after = (opening: string): RegExpExecArray | null =>
    new RegExp(`${opening}(?=[^\\p{L}\\p{N}\\n]{0,3}${words})`, 'u').exec(source)
  const caption = words && (after(`["“]`) ?? after(`['[({]|: `))
  return span.start + (caption ? caption.index + caption[0].length : 0)
}
