import type {Page, Target} from '@remark-numbering/core'
import {labelText, type TargetRecord} from '@remark-numbering/core/internal'

/** A `\tag` that quotes another number is meant to repeat it. */
const isByHand = ({item}: Target): boolean => item.number !== undefined && !item.quotes

/** Parts and items are told apart by what they are in. */
function shownAs({key, item, marker, fullNumber}: Target): string {
  return item.parent ? `${key} ${item.parent.order} ${marker}` : `${key} ${fullNumber}`
}

/** Hints at each number set by hand that another element of its key shows too. */
export function hintAtDuplicateNumbers(page: Page, own: readonly TargetRecord[]): void {
  const byHand = own.filter(isByHand)
  if (byHand.length === 0) return
  // Each page may have its own lists, and its own formula with a star.
  const bookKeys = byHand.flatMap(({key, number = ''}) =>
    key !== 'lists' && /\p{N}/u.test(number) ? key : []
  )
  const counted = [...own, ...[...new Set(bookKeys)].flatMap((key) => page.targets(key, 'book'))]
  const taken = new Set(counted.filter(({counter}) => counter).map(shownAs))

  for (const target of byHand) {
    if (target.original) continue
    if (taken.has(shownAs(target))) {
      const reason = `Unexpected \`${labelText(target)}\`, which is set by hand and which another element shows too; choose another number, or leave it to be counted`
      page.hint('duplicate-number', reason, target)
    }
    taken.add(shownAs(target))
  }
}
