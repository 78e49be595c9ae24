import path from 'node:path'
import {type Books, originOf, runPhases} from '@remark-numbering/book/internal'
import {type CountedPage, countPage, type TargetRecord} from '@remark-numbering/core/internal'
import type {RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Point, Position} from 'unist'
import type {Range} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {pairWithMentions, renderAndFind} from './found.js'
import {type Mention, mentionsIn, type Span} from './mentions.js'

/** Names a target in a way that outlasts a new count: its page's file, and its turn there. */
export interface TargetKey {
  page: string
  /** It is -1 for a page that no heading stands for. */
  at: number
}

export interface PlacedTarget {
  key: TargetKey
  record: TargetRecord
  span: Span
}

export interface Reference extends Mention {
  key: TargetKey
  record: TargetRecord
  /** What the core has put in its place, which it shares with the other names of a list. */
  nodes: readonly RootContent[] | undefined
}

export function isSameTarget(a: TargetKey, b: TargetKey): boolean {
  return a.page === b.page && a.at === b.at
}

/** A file's text, with what a build finds in it. */
export class PageView {
  readonly document: TextDocument
  readonly counted: CountedPage
  readonly targets: PlacedTarget[]
  readonly mentions: Mention[]
  /** The mentions that lead to a target. */
  readonly references: Reference[]

  /** `page` is the file that is compiled, which may include `file`. Throws if it cannot be parsed. */
  constructor(
    books: Books,
    readonly file: string,
    readonly page: string,
    isReferredTo: (target: TargetRecord) => boolean
  ) {
    const text = books.textOf(file)
    this.document = TextDocument.create(file, 'markdown', 0, text)
    this.counted = runPhases(books, page, countPage, {isReferredTo})
    const found = renderAndFind(books, this.counted)
    this.targets = this.counted.records.flatMap((record, at) => {
      const span = this.spanOf(record.position)
      return span ? [{key: {page, at}, record, span}] : []
    })
    this.mentions = mentionsIn(text)
    this.references = pairWithMentions(found, this.mentions, (at) => this.spanOf(at)).map(
      ({mention, found: {target, nodes}}) => ({
        ...mention,
        key: this.keyOf(target),
        record: target,
        nodes
      })
    )
  }

  /** How many of the page's references lead nowhere. */
  get unknownCount(): number {
    return this.counted.messages.faults.filter(({ruleId}) => ruleId === 'unknown-reference').length
  }

  /** The page's own file, or one that it includes. */
  fileOf(position: Position | undefined): string {
    return path.resolve(position?.start.file ?? this.page)
  }

  /** Nothing for a place in another file. */
  spanOf(position: Position | undefined): Span | undefined {
    if (!position || this.fileOf(position) !== this.file) return undefined
    const start = this.#offsetOf(position.start)
    const isInOneFile = position.end.file === position.start.file
    return {start, end: isInOneFile ? Math.max(start, this.#offsetOf(position.end)) : start}
  }

  rangeOf({start, end}: Span): Range {
    return {start: this.document.positionAt(start), end: this.document.positionAt(end)}
  }

  textOf({start, end}: Span): string {
    return this.document.getText().slice(start, end)
  }

  firstLineOf(span: Span): Span {
    const length = this.textOf(span).search(/[\r\n]|$/)
    return {start: span.start, end: span.start + length}
  }

  lineAt(offset: number): Span {
    const {line} = this.document.positionAt(offset)
    const start = this.document.offsetAt({line, character: 0})
    return {start, end: this.document.offsetAt({line: line + 1, character: 0})}
  }

  targetOf(key: TargetKey): PlacedTarget | undefined {
    return this.targets.find((target) => isSameTarget(target.key, key))
  }

  /** The target that a name would lead to from this page. */
  find(name: string): TargetRecord | undefined {
    const spot = {inLink: false, titleOf: undefined}
    return this.counted.page.find(name, spot, {}) as TargetRecord | undefined
  }

  /** What a name that leads nowhere may be a slip for. */
  namesLike(name: string): string[] {
    const {records, book} = this.counted
    return [
      ...(book?.names?.all.keys() ?? records.map(({id}) => id)),
      ...(book?.idsLike(name) ?? [])
    ]
  }

  /** A target's title or caption, as plain text. */
  titleOf(record: TargetRecord): string {
    return toText(this.counted.page.title(record))
  }

  keyOf(record: TargetRecord): TargetKey {
    const {file, records} = originOf(record) ?? {file: this.page, records: this.counted.records}
    return {page: file, at: records.indexOf(record)}
  }

  /** A host may have changed the text a little, so lines hold where offsets do not. */
  #offsetOf({line, column}: Point): number {
    // The parser does not count a byte-order mark.
    const mark = line === 1 && this.document.getText().startsWith('\ufeff') ? 1 : 0
    return this.document.offsetAt({line: line - 1, character: column - 1 + mark})
  }
}
