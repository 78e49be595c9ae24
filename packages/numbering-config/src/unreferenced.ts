import type {Target} from '@remark-numbering/core'
import {type Context, labelText} from '@remark-numbering/core/internal'

/** A reference to a lettered part, or to a continuation, is one to the element as a whole. */
function wholeOf(target: Target): Target {
  const {original, item} = target
  if (original && item.follows?.repeats) return original
  return item.parent && !item.held && target.key !== 'lists' ? wholeOf(item.parent) : target
}

/** Hints at the numbered elements of some keys that nothing refers to. */
export function hintAtUnreferenced({page, elements}: Context, keys: readonly string[]): void {
  if (keys.length === 0) return
  const asked = elements.records.filter(
    ({key, item, number}) =>
      number !== undefined && (keys.includes(key) || keys.includes(item.listKey ?? key))
  )
  const mentioned = new Set(asked.filter(page.isReferredTo).map(wholeOf))
  for (const record of asked) {
    if (wholeOf(record) !== record || mentioned.has(record)) continue
    const {id} = record.item
    const advice = id
      ? `mention it with \`:ref[${id}]\``
      : 'give it an `{#id}`, and mention it with `:ref[id]`'
    const reason = `Unexpected \`${labelText(record)}\`, which nothing refers to; ${advice}`
    page.hint('unreferenced', reason, record)
  }
}
