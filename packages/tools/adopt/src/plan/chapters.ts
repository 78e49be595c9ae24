import path from 'node:path'
import type {Entry, Page} from '../types.js'
import {hasTitle} from './openings.js'
import type {Outline} from './outline.js'

/** The option `chapters` of a book in which some files are sections of others. */
export function chaptersOf(pages: readonly Page[], outline: Outline): Entry[] | undefined {
  if (![...outline.shifts.values()].some(Boolean)) return undefined
  const nameOf = (page: Page): string => page.path.replaceAll(path.sep, '/')
  const untitled = new Set<Entry>(pages.filter((page) => !hasTitle(page, pages)).map(nameOf))
  const top: Entry[] = []
  for (const page of pages) {
    if (outline.withoutChapter.has(page))
      top.push({title: path.basename(path.dirname(path.resolve(page.path))), pages: []})
    let list = top
    for (let level = 0; level < (outline.shifts.get(page) ?? 0); level++) {
      // Files without a title are more of the one before them, which is the parent.
      const at = list.findLastIndex((entry) => !untitled.has(entry))
      const [last = {title: page.path, pages: []}, ...more] = at < 0 ? [] : list.splice(at)
      const parent = typeof last === 'string' ? {page: last, pages: more} : last
      list.push(parent)
      list = parent.pages
    }
    list.push(nameOf(page))
  }
  return top
}
