// Edits are rendered before the editor gets them, so the core has the last word on them.
import {
  applyEdits,
  type Block,
  blocksOf,
  type Edit,
  excerptOf,
  offsetsBefore,
  readingOf
} from '@remark-numbering/adopt/internal'
import {capitalized, readIdMark} from '@remark-numbering/core'
import {LSPErrorCodes, ResponseError, type TextEdit} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {declarationsOf, idsOf} from '../page/declarations.js'
import {isSameTarget, type PageView, type Reference} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'
import type {Workspace} from '../workspace/workspace.js'
import {possibleReferrers} from './references.js'
import {type Pointed, viewOfTarget} from './targets.js'

/** What must hold of a file after the rename. It is no view, as that holds a whole tree. */
interface Before {
  file: string
  document: TextDocument
  blocks: Block[]
  references: Array<Pick<Reference, 'start' | 'key'>>
  edits: Edit[]
}

/** How many of the places that look like an id's declaration are tried. */
const maxTries = 5

function refuse(reason: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, reason)
}

/** The id that a rename would change. Throws if there is none. */
export function idToRename(target: Pointed | undefined): string {
  if (!target) refuse('Expected an id or a reference to rename')
  const ids = idsOf(target.record)
  const id = target.id ?? ids[0]
  if (id === undefined || !ids.includes(id))
    refuse('Cannot rename a name that no `{#id}` gives; add an id to its target first')
  return id
}

/** Gives the edits by file. Throws if a reader would notice them. */
export function rename(
  workspace: Workspace,
  set: BookSet,
  target: Pointed,
  typed: string
): Map<string, TextEdit[]> {
  const old = idToRename(target)
  const name = typed.normalize()
  if (name === old) return new Map()
  if (readIdMark(`{#${name}}`)?.id !== name)
    refuse(`Unexpected id \`${typed}\`, expected letters, digits and \`-_:.\``)
  const view = viewOfTarget(set, target.key)
  if (view instanceof Error) refuse(unreadable(set, target.key.page, view))
  refuseTaken(set, view, target, name)

  // A slug that had to avoid the old id will take it.
  const slugs = view.counted.records.map(({id}) => id).filter((id) => id.startsWith(`${old}-`))
  const others = possibleReferrers(workspace, set, target, [name, ...slugs]).filter(
    (file) => file !== view.file
  )
  const own = beforeOf(view, target, old, name)
  const referrers = others.map((file) => {
    const other = set.render(file)
    if (other instanceof Error) refuse(unreadable(set, file, other))
    return beforeOf(other, target, old, name)
  })
  const placed = view.targetOf(target.key)
  const declarations = (placed ? declarationsOf(view, placed) : []).filter(({id}) => id === old)
  const expected = allIds(view).map((id) => (id === old ? name : id))

  for (const {start, end, implied} of declarations.slice(0, maxTries)) {
    const text = name.startsWith(implied) ? name.slice(implied.length) : name
    const all = [{...own, edits: [...own.edits, {start, end, text}]}, ...referrers]
    const changed = all.filter(({edits}) => edits.length > 0)
    const texts = changed.map(
      ({file, document, edits}) => [file, applyEdits(document.getText(), edits)] as const
    )
    const isRight = set.withTexts(new Map(texts), () => {
      const after = set.render(view.file, view.page)
      if (after instanceof Error || String(allIds(after)) !== String(expected)) return false
      for (const before of all) {
        const fault = faultIn(
          before,
          before.file === view.file ? after : set.render(before.file),
          old,
          name
        )
        if (!fault) continue
        const {line, character} = before.document.positionAt(fault.at)
        refuse(
          `Cannot rename to \`${name}\`: in \`${set.nameOf(before.file)}\` at ${line + 1}:${character + 1}, ${fault.reason}`
        )
      }
      return true
    })
    if (isRight) return new Map(changed.map((one) => [one.file, textEditsOf(one)]))
  }
  const {line} = view.document.positionAt(placed?.span.start ?? 0)
  refuse(
    `Cannot give the element in \`${set.nameOf(view.file)}\` on line ${line + 1} the id \`${name}\` and leave the others as they are; rename it by hand`
  )
}

function unreadable(set: BookSet, file: string, {message}: Error): string {
  return `Cannot rename while \`${set.nameOf(file)}\` cannot be read: ${message}`
}

function allIds({counted}: PageView): string[] {
  return counted.records.flatMap(idsOf)
}

function refuseTaken(set: BookSet, view: PageView, {key}: Pointed, name: string): void {
  const other = view.find(name)
  if (other && !isSameTarget(view.keyOf(other), key))
    refuse(`The name \`${name}\` is taken in \`${set.nameOf(view.keyOf(other).page)}\``)
  if (view.counted.reservedIds.has(name))
    refuse(`The name \`${name}\` is taken in \`${set.nameOf(view.page)}\``)
}

function beforeOf(view: PageView, {key}: Pointed, old: string, name: string): Before {
  const {file, document, references, counted} = view
  const edits = references
    .filter((one) => one.id === old && isSameTarget(one.key, key))
    .map(({start, end, spelling}) => {
      const isCapitalized = spelling === 'citation' && document.getText()[start] !== old[0]
      return {start, end, text: isCapitalized ? capitalized(name) : name}
    })
  return {
    file,
    document,
    blocks: blocksOf(counted.page.tree),
    references: references.map(({start, key}) => ({start, key})),
    edits
  }
}

/** A page may have a heading of the new name, or a spelling that cannot hold it, such as `@name`. */
function faultIn(
  {blocks, references, edits}: Before,
  after: PageView | Error,
  old: string,
  name: string
): {at: number; reason: string} | undefined {
  if (after instanceof Error)
    return {at: edits[0]?.start ?? 0, reason: `the page could not be read: ${after.message}`}
  const offsetBefore = offsetsBefore(edits)
  const keys = new Map(after.references.map(({start, key}) => [offsetBefore(start), key]))
  const lost = references.find(
    ({start, key}) => !isSameTarget(keys.get(start) ?? {page: '', at: 0}, key)
  )
  if (lost) return {at: lost.start, reason: 'a reference would not reach its target'}

  // A target without a number or a title shows its id, and a reference that led nowhere may be mended.
  const read = (block: Block | undefined): string =>
    block ? String(readingOf([{...block, text: withoutNames(block.text, old, name)}])) : ''
  const shown = blocksOf(after.counted.page.tree)
  const at = blocks.findIndex(
    (one, index) => !one.text.includes('[???]') && read(one) !== read(shown[index])
  )
  if (at < 0) return undefined
  const excerpt = excerptOf(shown.slice(at, at + 1), blocks.slice(at, at + 1))
  return {at: blocks[at]?.start ?? 0, reason: `a reader would see “${excerpt}”`}
}

function withoutNames(text: string, ...names: string[]): string {
  return names
    .sort((a, b) => b.length - a.length)
    .reduce((rest, name) => rest.replaceAll(name, ''), text)
}

function textEditsOf({document, edits}: Before): TextEdit[] {
  return edits.map(({start, end, text}) => ({
    range: {start: document.positionAt(start), end: document.positionAt(end)},
    newText: text
  }))
}
