import path from 'node:path'
import {decodeUrl} from '@remark-numbering/core/internal'
import type {Edit, Span} from '../edits.js'
import {noOutline} from '../plan/typed-outline.js'
import {type Mention, type Page, type Plan, type Section, type Typed, typedIn} from '../types.js'

interface Owner {
  page: Page
  typed: Typed
  section: Section | undefined
}

/** The ways to write a mention, the tidiest first; or why it stays. Nothing if it is no mention. */
export type Resolved = {spellings: Edit[][]} | {reason: string} | undefined

/** Gives the function that finds what a mention points at, among the typed numbers of the pages. */
export function createResolver(
  pages: readonly Page[],
  plan: Plan,
  ids: ReadonlyMap<Typed, string>
): (page: Page, mention: Mention) => Resolved {
  const owners = new Map<string, Owner[]>()
  for (const page of pages) {
    const sections = new Map(page.sections.map((section) => [section.typed as Typed, section]))
    for (const typed of typedIn(page)) {
      if (typed.isStray || plan.left.get(typed) === noOutline) continue
      const name = `${typed.key} ${typed.number}`
      owners.set(name, [...(owners.get(name) ?? []), {page, typed, section: sections.get(typed)}])
    }
  }

  /** An id that another page has too needs its page's path. */
  function address(from: Page, {page, typed}: Owner): string {
    const id = ids.get(typed) ?? ''
    const isShared = pages.some((other) => other !== page && other.ids.has(id))
    if (page === from || !isShared) return id
    const relative = path.relative(path.dirname(from.path), page.path).replaceAll(path.sep, '/')
    return `${relative.startsWith('../') ? '' : './'}${relative}#${id}`
  }

  return (page, mention) => {
    const {name, url} = mention
    const isEquation = !name && page.text[mention.start] === '('
    const key = name?.key ?? (isEquation ? 'equations' : 'headings')
    const ownersOf = ({number}: {number: string}): Owner[] =>
      (owners.get(`${key} ${number}`) ?? []).filter((owner) => answersTo(owner, name?.term, pages))
    const numbers = mention.numbers.flatMap((number) =>
      name?.isPlural && ownersOf(number).length === 0 ? asRange(number) : number
    )
    const found = numbers.map(ownersOf)

    if (!name && !found[0]?.some(({typed}) => ids.has(typed))) return undefined
    if (isEquation) return {reason: 'a bare number may or may not be that of the equation'}
    const missing = numbers.find((_number, index) => found[index]?.length === 0)
    if (missing) return {reason: `no target has the typed number ${missing.number}`}
    if (mention.obstacle) return {reason: mention.obstacle}
    if (found.some((list) => list.length > 1)) return {reason: 'two targets have this number'}
    const targets = found.flat()
    if (targets.some(({typed}) => !ids.has(typed))) return {reason: 'its target is left as typed'}
    if (url !== undefined && !targets.every((target) => leadsTo(page, url, target, !name)))
      return name && {reason: 'its link leads somewhere else'}
    return spell(
      page,
      mention,
      numbers,
      targets.map((target) => address(page, target))
    )
  }
}

/** `Figures 1-3`, where no figure is 1-3. */
function asRange(whole: Mention['numbers'][number]): Mention['numbers'] {
  const [from, to, other] = whole.number.split(/[-–]/)
  if (!from || !to || other || whole.end - whole.start > whole.number.length) return [whole]
  return [
    {start: whole.start, end: whole.start + from.length, number: from},
    {start: whole.end - to.length, end: whole.end, number: to}
  ]
}

/** `Chapter 4` is not the fourth section of a chapter, nor `Section 4` the fourth chapter. */
function answersTo({section}: Owner, term: string | undefined, pages: readonly Page[]): boolean {
  if (!section?.typed || !term) return true
  const {term: own, number} = section.typed
  if (own) return own === term || (term === 'section' && own === 'appendix')
  if (term === 'appendix') return /^[A-Z]/.test(number)
  return term === 'section' || section.node.depth === 1 || pages.length > 1 || number.includes('.')
}

/** Whether a link's address may be that of the target. It must be, for an entry of contents. */
function leadsTo(from: Page, url: string, {page, section}: Owner, isEntry: boolean): boolean {
  const [file = '', fragment = ''] = decodeUrl(url).split('#')
  const stem = (name: string): string => path.resolve(name).replace(/\.\w+$/, '')
  // Files that a site joins into one page link to each other by anchors alone.
  const isIn = ({ids, sections}: Page): boolean =>
    ids.has(fragment) || sections.some(({anchor}) => anchor === fragment)
  const isSamePage = file
    ? stem(path.join(path.dirname(from.path), file)) === stem(page.path)
    : page === from || (isIn(page) && !isIn(from))
  if (!isSamePage) return false
  const reached = page.sections.find(
    ({anchor, start, end}) =>
      anchor === fragment || page.text.slice(start, end).includes(`="${fragment}"`)
  )
  return reached ? reached === section : !isEntry
}

function spell({text}: Page, mention: Mention, numbers: readonly Span[], ids: string[]): Resolved {
  const {start, end, name} = mention
  // A reference starts and ends with punctuation, and emphasis around that needs a space outside.
  const canStart = (at: number): boolean =>
    !/(?:[\p{L}\p{N}][*_~]+|[:\\])$/u.test(text.slice(Math.max(0, at - 5), at))
  const canEnd = (at: number): boolean =>
    !/^(?:[*_~]+[\p{L}\p{N}]|\{)/u.test(text.slice(at, at + 5))

  const spellings: Edit[][] = []
  const typed = text.slice(start, end)
  if (name && canStart(start) && canEnd(end) && !/[\r\n]/.test(typed) && name.word !== '§') {
    const lower = /^\p{Ll}/u.test(name.word) ? ['case=lower'] : []
    for (const attributes of name.isShort ? [lower, ['form=short', ...lower]] : [lower]) {
      const braces = attributes.length > 0 ? `{${attributes.join(' ')}}` : ''
      spellings.push([{start, end, text: `:ref[${ids.join(',')}]${braces}`}])
    }
  }
  if (numbers.every((number) => canStart(number.start) && canEnd(number.end)))
    spellings.push(
      numbers.map(({start, end}, index) => ({start, end, text: `:ref[${ids[index]}]{form=number}`}))
    )
  return spellings.length > 0
    ? {spellings}
    : {reason: 'a reference would break the markup around it'}
}
