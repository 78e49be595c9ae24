import {bystanders} from '../find/captions/bystanders.js'
import {best, commonest} from '../numbers.js'
import {type Key, type Page, type Plan, type Typed, typedIn} from '../types.js'
import {chaptersOf} from './chapters.js'
import {noOutline} from './follow-outline.js'
import {countedIn, type Outline} from './outline.js'
import {bestSeries, type Series} from './series.js'
import {silentOutlines} from './silent-outline.js'
import {isBroken, mayBeLive, typedOutline} from './typed-outline.js'
import {addWording} from './wording.js'

const keys: Key[] = ['figures', 'tables', 'code', 'equations']

/** Finds the settings that reproduce most typed numbers of a page or a book, and what they leave. */
export function planFor(pages: readonly Page[]): Plan {
  const numbered = typedOutline(pages)
  const sound = numbered && !isBroken(numbered) ? [numbered] : []
  const hasOwnChapters = sound.some(({lead}) => !lead)
  // A few lettered appendices must not cost all captions their untyped chapters.
  const silent = numbered?.live.size ? [] : silentOutlines(pages)
  const {outline, series} = best(
    [...sound, ...silent].map((outline) => ({
      outline,
      series: new Map(keys.map((key) => [key, bestSeries(pages, key, outline, hasOwnChapters)]))
    })),
    ({outline, series}) =>
      [...series.values()].reduce(
        (sum, one) => sum + one.kept,
        outline === numbered ? outline.seats.size : 0
      )
  ) as {outline: Outline; series: Map<Key, Series>}
  const isTyped = outline === numbered

  const hasPrefixes = [...series.values()].some(
    (one) => one.kept && /(?<!\\)[1AaIi].*[1AaIi]/.test(one.format ?? '1.1')
  )
  const plan: Plan = {
    settings: {
      doctype: pages.length > 1 || (hasPrefixes && !isTyped) ? 'book' : 'article',
      doclang: commonest(pages.map(({language}) => language.tag)),
      numbering: {}
    },
    left: new Map(outline.left),
    unnumbered: new Set(),
    plain: new Set(),
    unnumberedPages: new Set(),
    directives: new Map(),
    live: [],
    liveSections: new Set(outline.live.keys()),
    liveElements: new Set(),
    unknown: [],
    chapters: chaptersOf(pages, outline),
    notes: []
  }
  for (const element of pages.flatMap(typedIn)) {
    if (element.obstacle) plan.left.set(element, element.obstacle)
    else if (!isTyped && element.key === 'headings')
      plan.left.set(element, whyTyped(element, numbered))
  }

  addHeadingFormat(plan, pages, outline)
  if (isTyped || hasPrefixes) addOutline(plan, pages, outline)
  for (const [key, one] of series) addSeries(plan, pages, key, one)
  addWording(plan, pages, outline)
  return plan
}

function addHeadingFormat(plan: Plan, pages: readonly Page[], {format, live}: Outline): void {
  const {settings} = plan
  // Live captions alone say nothing of the headings, unless a page that is all typed joins them.
  const isUnknown =
    live.size > 0 ||
    pages.every((page) => page.isLive) ||
    pages.some((page) => page.isLive && countedIn([page]).some(({ownId}) => ownId))
  if (!format && isUnknown) plan.unknown.push('headings')
  else settings.numbering.headings = format ?? false
  if (format?.[0]?.includes('一') || format?.includes('一'))
    settings.symbols = {
      一: settings.doclang?.startsWith('ja') ? 'japanese-informal' : 'simp-chinese-informal'
    }
}

function addOutline(plan: Plan, pages: readonly Page[], outline: Outline): void {
  const {topLevel, start, appendix, format, live} = outline
  plan.settings.topLevel = topLevel
  if (start !== undefined) plan.settings.start = {headings: start}
  if (appendix && !appendix.opensAppendix) {
    // An appendix is no `第A章`.
    const plain = [format ?? '']
      .flat()
      .at(-1)
      ?.replace(/^.*[章、]$/, '1')
    const restart = /[章、]/.test(String(format)) ? [`::restart[headings]{format="${plain}"}`] : []
    plan.directives.set(appendix, ['::appendix', ...restart])
  }
  plan.unnumberedPages = new Set(outline.unnumberedPages)
  for (const section of outline.unnumbered) if (!section.isMarked) plan.unnumbered.add(section)

  for (const page of format ? pages : []) {
    const sections = countedIn([page])
    for (const section of sections) {
      const number = live.get(section)
      // If its id shows another number, mentions may mean either.
      if (!number || (section.former ?? slugOf(number)) !== slugOf(number)) continue
      const {start, end, ownId} = section
      plan.live.push({page, section, typed: {key: 'headings', start, end, number, ownId}})
    }
    const isDoubtful = mayBeLive(page) && !sections.some((one) => one.typed ?? live.has(one))
    if (isDoubtful && sections.some((section) => plan.unnumbered.has(section)))
      plan.notes.push(
        `${page.path}: its headings get \`{-}\`, as nothing shows that they are live; if they are, take the marks out`
      )
  }
}

const slugOf = (number: string): string => number.replaceAll('.', '').toLowerCase()

function addSeries(plan: Plan, pages: readonly Page[], key: Key, series: Series): void {
  const {settings} = plan
  for (const [element, reason] of series.left) plan.left.set(element, reason)
  for (const element of series.live) plan.liveElements.add(element)
  const isBare = commonest(pages.flatMap(({tags}) => tags.map((tag) => tag.isBare)))
  const framed = (format: string): string =>
    key === 'equations' && !isBare ? `(${format})` : format
  if (series.kept > 0) {
    if (series.start !== undefined) settings.start = {...settings.start, [key]: series.start}
    for (const [element, format] of series.restarts)
      plan.directives.set(element, [`::restart[${key}]{format="${framed(format)}"}`])
    plan.live = plan.live.concat(series.numbers)
  }
  if (series.kept > 0 && series.format) settings.numbering[key] = framed(series.format)
  else if (series.live.size > 0) plan.unknown.push(key)
  else if (pages.some(({counted}) => counted.some((one) => one.key === key)))
    settings.numbering[key] = false

  // An image with a tooltip would get a caption, and a `<figure>` a number, that it never had.
  for (const page of pages) {
    const converted = page.captions.filter((caption) => !plan.left.has(caption))
    for (const one of bystanders(page, converted))
      if (one.key === key && !series.live.has(one) && one.mayBePlain) plan.plain.add(one)
  }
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
