// Where a page of a book starts in the outline.
import type {Page, Section} from '../types.js'
import {countedIn, opensChapter} from './outline.js'

export interface Opening {
  /** How many levels deeper its headings count than they are typed. Missing if it has no title. */
  shift: number | undefined
  /** It has a number that says where it stands. */
  isKnown: boolean
  /** The chapter that it is in, as far as its numbers say. */
  chapter: number | undefined
  /** It says that it is the first section of that chapter. */
  isFirstSection: boolean
}

export function hasTitle(page: Page, pages: readonly Page[]): boolean {
  return opensChapter(page, pages) || page.sections.some(({node}) => node.depth === 1)
}

/** Reads a page's first number. `values` are the counters at the end of the page before. */
export function openingOf(page: Page, pages: readonly Page[], values: readonly number[]): Opening {
  const sections = countedIn([page])
  const first = sections.find(({typed, former}) => (typed ? !typed.obstacle : former))
  const title = opensChapter(page, pages) && page.labels.find(({isTitle}) => isTitle)
  const parts = (title ? title.number : first?.typed?.number)?.split('.')
  const depth = title ? 1 : (first?.node.depth ?? 1)
  const own = parts ?? (first && partsOfFormer(first, values)) ?? []
  // Steps under a title say nothing of the page's place.
  const isTelling = own.length >= depth
  const shift = isTelling ? own.length - depth : 0
  return {
    shift: hasTitle(page, pages) ? shift : undefined,
    isKnown: isTelling,
    chapter: isTelling && /^\d+$/.test(own[0] ?? '') ? Number(own[0]) : undefined,
    isFirstSection: shift === 1 && own[1] === '1'
  }
}

/** A slug has lost its dots: `12` is 1.2 in the first chapter, and else the twelfth. */
function partsOfFormer({former = '', node}: Section, values: readonly number[]): string[] {
  const next = String((values[0] ?? 0) + 1)
  if (node.depth > 1 || former === next) return []
  for (let level = values.length; level > 0; level--) {
    const parents = values.slice(0, level).map(String)
    const own = former.slice(parents.join('').length)
    if (former.startsWith(parents.join('')) && /^[1-9]/.test(own)) return [...parents, own]
  }
  return former === `${next}1` ? [next, '1'] : []
}
