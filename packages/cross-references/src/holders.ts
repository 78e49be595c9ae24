// An item of an exercise, or a line of a listing, is known only by what holds it.
import {inHolder, type Language, type Target} from '@remark-numbering/core'
import {lengthOf, phrasingOf} from './phrasing.js'
import type {Named} from './typed-names.js'
import type {TypedText} from './typed-text.js'

export const isLine = ({wording}: Target): boolean => wording.term === 'line'

export const holderOf = (target: Target): Target | undefined => inHolder(target)?.holder

/** An item as its block would be called, if that had the number `1(a)`. */
export function asHolder(target: Target): Named {
  const {holder, fullNumber} = inHolder(target) ?? {}
  if (!holder) return target
  return {fullNumber, wording: holder.wording, language: holder.language, item: holder.item}
}

/** Whether the name of a target's holder is typed beside its reference. */
export function isHolderTyped(
  target: Target,
  typed: TypedText | undefined,
  language: Language
): boolean {
  const named = asHolder(target)
  const lengthBeside = (text: TypedText | undefined): number =>
    lengthOf(phrasingOf(named, named.wording.name ?? '', text, language))
  return named !== target && lengthBeside(typed) < lengthBeside(undefined)
}

/** Whether some targets are items or lines of different elements. */
export function haveOtherHolders(targets: readonly Target[]): boolean {
  const held = targets.filter((target) => target.key === 'lists' || isLine(target))
  return new Set(held.map(holderOf)).size > 1
}
