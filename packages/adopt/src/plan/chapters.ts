import path from 'node:path'
import type {Entry, Page} from '../types.js'
import type {Outline} from './outline.js'

/** The option `chapters` of a book in which some files are sections of others. */
export function chaptersOf(pages: readonly Page[], outline: Outline): Entry[] | undefined {
  if (![...outline.shifts.values()].some(Boolean)) return undefined
  const top: Entry[] = []
  for (const page of pages) {
    if (outline.withoutChapter.has(page))
      top.push({title: path.basename(path.dirname(path.resolve(page.path))), pages: []})
    let list = top
    for (let level = 0; level < (outline.shifts.get(page) ?? 0); level++) {
      const last = list.pop() ?? {title: page.path, pages: []}
      const parent = typeof last === 'string' ? {page: last, pages: []} : last
      list.push(parent)
      list = parent.pages
    }
    list.push(page.path.replaceAll(path.sep, '/'))
  }
  return top
}
