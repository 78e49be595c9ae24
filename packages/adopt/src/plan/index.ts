import type {Span} from '../edits.js'
import {bystanders} from '../find/bystanders.js'
import {best, commonest} from '../numbers.js'
import {type Key, type Page, type Plan, type Settings, type Typed, typedIn} from '../types.js'
import type {Outline} from './outline.js'
import {bestSeries, type Series} from './series.js'
import {silentOutlines} from './silent-outline.js'
import {isBroken, noOutline, typedOutline} from './typed-outline.js'
import {addWording} from './wording.js'

const keys: Key[] = ['figures', 'tables', 'code', 'equations']

/** Finds the settings that reproduce most typed numbers of a page or a book, and what they leave. */
export function planFor(pages: readonly Page[]): Plan {
  const isLive = pages.some((page) => page.isLive)
  // An image with a tooltip, or a `<figure>`, would become a numbered figure.
  const tooltips = new Set<Span>(
    pages.flatMap((page) =>
      bystanders(page, 'figures').filter(({id, start}) => {
        const source = page.text.slice(start, start + 7)
        return !isLive && (source === '<figure' || (id === undefined && /^[[!]/.test(source)))
      })
    )
  )
  const numbered = typedOutline(pages)
  const sound = numbered && !isBroken(numbered) ? [numbered] : []
  const hasOwnChapters = sound.some(({lead}) => !lead)
  // A few lettered appendices must not cost all captions their untyped chapters.
  const {outline, series} = best(
    [...sound, ...silentOutlines(pages, isLive)].map((outline) => ({
      outline,
      series: new Map(
        keys.map((key) => [key, bestSeries(pages, key, outline, tooltips, hasOwnChapters)])
      )
    })),
    ({outline, series}) =>
      [...series.values()].reduce(
        (sum, one) => sum + (one?.kept ?? 0),
        outline === numbered ? outline.seats.size : 0
      )
  ) as {outline: Outline; series: Map<Key, Series | undefined>}
  const typed = outline === numbered

  const hasPrefixes = [...series.values()].some(
    (one) => one?.kept && /(?<!\\)[1AaIi].*[1AaIi]/.test(one.format)
  )
  const settings: Settings = {
    doctype: pages.length > 1 || (hasPrefixes && !typed) ? 'book' : 'article',
    doclang: commonest(pages.map(({language}) => language.tag)),
    numbering: {}
  }
  const plan: Plan = {
    settings,
    left: new Map(outline.left),
    unnumbered: new Set(),
    directives: new Map()
  }

  if (typed || !isLive) settings.numbering.headings = outline.format ?? false
  if (typed || hasPrefixes) {
    settings.topLevel = outline.topLevel
    if (outline.start !== undefined) settings.start = {headings: outline.start}
    for (const section of outline.unnumbered) plan.unnumbered.add(section)
  }
  if (outline.appendix) plan.directives.set(outline.appendix, '::appendix')

  for (const [key, one] of series) {
    for (const [element, reason] of one?.left ?? []) plan.left.set(element, reason)
    if (!one?.kept) {
      if (
        !isLive &&
        key !== 'equations' &&
        pages.some((page) => page.counted.some((live) => live.key === key))
      )
        settings.numbering[key] = false
      continue
    }
    const isBare = commonest(pages.flatMap(({tags}) => tags.map((tag) => tag.isBare)))
    const framed = (format: string): string =>
      key === 'equations' && !isBare ? `(${format})` : format
    settings.numbering[key] = framed(one.format)
    if (one.start !== undefined) settings.start = {...settings.start, [key]: one.start}
    for (const [element, format] of one.restarts)
      plan.directives.set(element, `::restart[${key}]{format="${framed(format)}"}`)
    if (key === 'figures') for (const image of tooltips) plan.unnumbered.add(image)
  }

  for (const element of pages.flatMap(typedIn)) {
    if (element.obstacle) plan.left.set(element, element.obstacle)
    else if (!typed && element.key === 'headings')
      plan.left.set(element, whyTyped(element, numbered))
  }
  addWording(plan, pages)
  return plan
}

function whyTyped(heading: Typed, outline: Outline | undefined): string {
  if (!outline) return noOutline
  return (
    outline.left.get(heading) ??
    (isBroken(outline)
      ? 'most numbers of the outline are left; correct those first'
      : 'the captions count the chapters another way')
  )
}
