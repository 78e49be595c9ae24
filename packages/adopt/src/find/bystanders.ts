import {contains, type Span} from '../edits.js'
import type {Key, Page} from '../types.js'

/** The elements that the plugin counts and the author has not numbered. */
export function bystanders(page: Pick<Page, 'captions' | 'counted'>, key: Key): Page['counted'] {
  const elements = page.captions.flatMap(({place, obstacle}): Span[] => {
    if (!place || obstacle) return []
    if (place.type === 'element') return [place.tag]
    return [place.type === 'title' ? place.paragraph : place.element]
  })
  return page.counted.filter(
    (live) =>
      live.key === key && !elements.some((span) => contains(span, live) || contains(live, span))
  )
}
