// Edits are tried on the book before the editor gets them, so the core has the last word on them.
import {readIdMark} from '@remark-numbering/core'
import {LSPErrorCodes, ResponseError, type TextEdit} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {type Declaration, declarationsOf, idsOf} from '../page/declarations.js'
import {isSameTarget, type PageView} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'
import type {Workspace} from '../workspace/workspace.js'
import {type Referrer, referrersOf} from './references.js'
import {type Pointed, viewOfTarget} from './targets.js'

/** By file. */
type Edits = Map<string, TextEdit[]>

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

export function rename(workspace: Workspace, set: BookSet, target: Pointed, typed: string): Edits {
  const old = idToRename(target)
  const name = typed.normalize()
  if (name === old) return new Map()
  if (readIdMark(`{#${name}}`)?.id !== name)
    refuse(`Unexpected id \`${typed}\`, expected letters, digits and \`-_:.\``)
  const view = viewOfTarget(set, target.key)
  if (view instanceof Error) refuse(unreadable(set, target.key.page, view))
  refuseTaken(set, view, target, name)

  const referrers = referrersOf(workspace, set, target)
  for (const {file, error} of referrers) if (error) refuse(unreadable(set, file, error))
  const inReferences: Edits = new Map(referrers.map((one) => [one.file, editsIn(one, old, name)]))
  const placed = view.targetOf(target.key)
  const declarations = (placed ? declarationsOf(view, placed) : []).filter(({id}) => id === old)
  const expected = allIds(view).map((id) => (id === old ? name : id))

  for (const declaration of declarations.slice(0, maxTries)) {
    const own = [...(inReferences.get(view.file) ?? []), editOf(view, declaration, name)]
    const edits: Edits = new Map([...inReferences, [view.file, own]])
    const isRight = set.withTexts(textsAfter(set, edits), () => {
      const after = set.render(view.file, view.page)
      if (after instanceof Error || String(allIds(after)) !== String(expected)) return false
      for (const referrer of referrers) refuseLost(set, referrer, target, name)
      return true
    })
    if (isRight) return new Map([...edits].filter(([, inFile]) => inFile.length > 0))
  }
  refuse(
    `Cannot give this element the id \`${name}\` and leave the others as they are; rename it by hand`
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

/** A page may have a heading of the new name, or a spelling that cannot hold it, such as `@name`. */
function refuseLost(set: BookSet, referrer: Referrer, {key}: Pointed, name: string): void {
  const view = set.render(referrer.file)
  const isKept =
    !(view instanceof Error) &&
    view.references.filter((one) => isSameTarget(one.key, key)).length >=
      referrer.references.length &&
    view.unknownCount <= referrer.unknownCount
  if (!isKept)
    refuse(
      `Cannot rename to \`${name}\`, as a reference in \`${set.nameOf(referrer.file)}\` would not reach its target by that name`
    )
}

function editsIn({text, references}: Referrer, old: string, name: string): TextEdit[] {
  return references
    .filter(({id}) => id === old)
    .map(({range, start, spelling}) => {
      const isCapitalized = spelling === 'citation' && text[start] !== old[0]
      return {range, newText: isCapitalized ? name.charAt(0).toUpperCase() + name.slice(1) : name}
    })
}

function editOf(view: PageView, declaration: Declaration, name: string): TextEdit {
  const {implied} = declaration
  const newText = name.startsWith(implied) ? name.slice(implied.length) : name
  return {range: view.rangeOf(declaration), newText}
}

function textsAfter({books}: BookSet, edits: Edits): Map<string, string> {
  return new Map(
    Array.from(edits, ([file, inFile]) => {
      const document = TextDocument.create(file, 'markdown', 0, books.textOf(file))
      return [file, TextDocument.applyEdits(document, inFile)]
    })
  )
}
