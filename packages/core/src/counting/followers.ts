import {limits} from '../limits.js'
import type {Step} from './steps.js'

type Ids = ReadonlyMap<string, string | undefined>

/** The elements that follow another. One that follows nothing, or goes in a circle, is none. */
export function followersAmong(steps: readonly Step[]): ReadonlySet<Step> {
  if (!steps.some((step) => step.type === 'element' && step.follows !== undefined)) return new Set()
  const inBook: Ids = new Map(
    steps.flatMap((step) => (step.type === 'ids' ? step.ids : [])).reverse() as Array<
      [string, string | undefined]
    >
  )
  let onPage: Ids = new Map()
  const followers = steps.filter((step) => {
    if (step.type === 'ids') onPage = new Map(step.ids.toReversed() as Array<[string, string]>)
    return step.type === 'element' && step.follows && leadsSomewhere(step.follows, onPage, inBook)
  })
  return new Set(followers)
}

function leadsSomewhere(first: string, onPage: Ids, inBook: Ids): boolean {
  let id = first
  for (let hops = 0; hops < limits.followers; hops++) {
    // In a book, `page.md#id` names an id too.
    const name = id.slice(id.lastIndexOf('#') + 1)
    const ids = name === id && onPage.has(id) ? onPage : inBook
    const next = ids.get(name)
    if (typeof next !== 'string') return ids.has(name)
    id = next
  }
  return false
}
