import {type Key, type Page, type Typed, typedIn} from '../types.js'
import {planFor} from './index.js'

const nameOf = ({key, number}: Pick<Typed, 'key' | 'number'>): string => `${key} ${number}`

function keptIn(pages: readonly Page[]): Typed[] {
  const {left} = planFor(pages)
  return pages.flatMap(typedIn).filter((typed) => !left.has(typed))
}

/** The keys of the elements that are live on a page. */
function liveKeys({sections, bystanders}: Page): Key[] {
  return [
    ...(sections.some(({former}) => former) ? (['headings'] as const) : []),
    ...new Set(bystanders.filter(({mayBePlain}) => !mayBePlain).map(({key}) => key))
  ]
}

/** Whether numbers run on through the pages, or each page counts for itself. */
export function isBook(pages: readonly Page[]): boolean {
  if (pages.length < 2) return false
  const alone = pages.map((page) => keptIn([page]))
  const together = keptIn(pages).length
  const apart = alone.flat().length
  const live = pages.map(liveKeys)
  const names = alone.flatMap((kept) => [...new Set(kept.map(nameOf))])

  // The first live element of a key had the number 1, and a heading's id says which it had.
  const firsts = live.flatMap((keys, index) =>
    keys.flatMap((key) => {
      const former = pages[index]?.sections.find((section) => section.former)?.former
      if (key === 'headings') return former === '1' ? nameOf({key, number: '1'}) : []
      const isFirst = !pages
        .slice(0, index)
        .some(
          (page, at) => live[at]?.includes(key) || typedIn(page).some((typed) => typed.key === key)
        )
      return isFirst ? ['1', '1.1', '1-1'].map((number) => nameOf({key, number})) : []
    })
  )
  const all = [...names, ...firsts]
  const startsAgain = new Set(all).size < all.length
  if (startsAgain && firsts.filter((name) => name === 'headings 1').length > 1) return false
  // A number that was left in a book may well fit if its page is counted alone.
  const hasLive = live.some((keys) => keys.length > 0)
  if (apart > together && (startsAgain || (apart > together * 2 && !hasLive))) return false

  // One page with numbers makes no book of the others, unless they speak of it.
  const owners = pages.filter((page, index) => typedIn(page).length > 0 || live[index]?.length)
  const known = new Set(names)
  return (
    owners.length > 1 ||
    (owners.length > 0 && together > apart) ||
    pages.some(
      (page) =>
        page !== owners[0] &&
        page.mentions.some(({name, numbers}) =>
          numbers.some(({number}) => name && known.has(nameOf({key: name.key, number})))
        )
    )
  )
}
