import {type Page, type Typed, typedIn} from '../types.js'
import {planFor} from './index.js'

const nameOf = ({key, number}: Pick<Typed, 'key' | 'number'>): string => `${key} ${number}`

function keptIn(pages: readonly Page[]): Typed[] {
  const {left} = planFor(pages)
  return pages.flatMap(typedIn).filter((typed) => !left.has(typed))
}

/** Whether numbers run on through the pages, or each page counts for itself. */
export function isBook(pages: readonly Page[]): boolean {
  if (pages.length < 2) return false
  const alone = pages.map((page) => keptIn([page]))
  const together = keptIn(pages).length
  const apart = alone.flat().length
  const names = alone.flatMap((kept) => [...new Set(kept.map(nameOf))])
  const startsAgain = new Set(names).size < names.length
  if (apart > together && (startsAgain || apart > together * 2)) return false

  // One page with numbers makes no book of the others, unless they speak of it.
  const owners = pages.filter((page) => typedIn(page).length > 0)
  return (
    owners.length > 1 ||
    pages.some(
      (page) =>
        page !== owners[0] &&
        page.mentions.some(({name, numbers}) =>
          numbers.some(({number}) => name && names.includes(nameOf({key: name.key, number})))
        )
    )
  )
}
