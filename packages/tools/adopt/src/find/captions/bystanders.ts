import {overlapping, type Span} from '../../edits.js'
import type {Caption, Counted, Page} from '../../types.js'

/** The stretch of the element that a caption belongs to. */
export function elementOf({place}: Caption): Span | undefined {
  if (place?.type === 'element') return place.tag
  return place?.type === 'title' ? place.paragraph : place?.element
}

/** The elements, other than headings, that the plugin counts and that have none of these captions. */
export function bystanders(
  {counted}: Pick<Page, 'counted'>,
  captions: readonly Caption[]
): Counted[] {
  const captioned = new Set(
    captions.flatMap((caption) => {
      const element = elementOf(caption)
      return element ? overlapping(counted, element) : []
    })
  )
  return counted.filter((one) => !captioned.has(one))
}
