// `[words](#id)` leads to the page that has the id, if its own page has not.
import type {CollectedPage, TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex} from '../count/book-index.js'

/** Also finds what the suite does not read: `<a name>`, and the `id` of a component. */
const typedId = /\b(?:id|name)\s*=\s*["'`{]*([^\s"'`}>]+)/g

/** The fragments that may lead somewhere on a page, although no target of it has them. */
export function otherAnchorsOf({page, reservedIds}: CollectedPage): Set<string> {
  const typed = Array.from(page.sourceOf(page.tree).matchAll(typedId), ([, id = '']) => id)
  // A browser takes `#top` for the top of any page.
  return new Set([...reservedIds, ...typed, 'top'])
}

const known = new WeakMap<BookIndex, Map<string, TargetRecord | undefined>>()

/** The heading whose title gives it an id, if only one in the book has that id. */
export function headingWithId(index: BookIndex, id: string): TargetRecord | undefined {
  let byId = known.get(index)
  if (!byId) {
    byId = new Map()
    for (const record of index.records)
      if (record.slug) byId.set(record.id, byId.has(record.id) ? undefined : record)
    known.set(index, byId)
  }
  return byId.get(id)
}
