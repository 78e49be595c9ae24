import path from 'node:path'
import {decodeUrl} from '@remark-numbering/core/internal'
import type {Edit, Span} from '../edits.js'
import {elementOf} from '../find/captions/bystanders.js'
import {noOutline} from '../plan/follow-outline.js'
import {
  type Caption,
  type Live,
  type Mention,
  type Page,
  type Plan,
  type Typed,
  typedIn
} from '../types.js'

interface Owner extends Live {
  /** Missing if it stays as typed, or is live and has none. */
  id: string | undefined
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
  const add = (owner: Owner): void => {
    const name = `${owner.typed.key} ${owner.typed.number}`
    owners.set(name, [...(owners.get(name) ?? []), owner])
  }
  for (const page of pages) {
    const sections = new Map(page.sections.map((section) => [section.typed as Typed, section]))
    for (const typed of typedIn(page))
      if (!typed.isStray && plan.left.get(typed) !== noOutline)
        add({page, typed, section: sections.get(typed), id: ids.get(typed)})
  }
  for (const live of plan.live) add({...live, id: live.typed.ownId})

  const inTitles = new Set(pages.flatMap(({labels}) => labels.map(({number}) => number)))

  /** An id that another page has too needs its page's path. */
  function address(from: Page, {page, id = ''}: Owner): string {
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

    // A number without a name is a mention only if it has a target, and no link that leads elsewhere.
    const isMeant = (owner: Owner): boolean =>
      url === undefined ? owner.id !== undefined : isEquation || leadsTo(page, url, owner, true)
    if (!name && !found[0]?.some(isMeant)) return undefined
    if (isEquation) return {reason: 'a bare number may or may not be that of the equation'}
    const missing = numbers.find((_number, index) => found[index]?.length === 0)
    if (missing && key === 'headings' && inTitles.has(missing.number))
      return {reason: 'its target has its number in front matter'}
    if (missing && plan.unknown.includes(key))
      return {reason: 'its target may be live already; write the reference yourself'}
    if (missing) return {reason: `no target has the typed number ${missing.number}`}
    if (mention.obstacle) return {reason: mention.obstacle}
    if (found.some((list) => list.length > 1)) return {reason: 'two targets have this number'}
    const targets = found.flat()
    const lost = targets.find(({id}) => id === undefined)
    if (lost)
      return {
        reason: plan.left.has(lost.typed) ? 'its target is left as typed' : 'its target has no id'
      }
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
function answersTo(
  {section, typed: {number}}: Owner,
  term: string | undefined,
  pages: readonly Page[]
): boolean {
  if (!section || !term) return true
  const own = section.typed?.term
  if (own) return own === term || (term === 'section' && own === 'appendix')
  if (term === 'appendix') return /^[A-Z]/.test(number)
  return term === 'section' || section.node.depth === 1 || pages.length > 1 || number.includes('.')
}

/** Whether a link's address may be that of the target. It must be, for an entry of contents. */
function leadsTo(
  from: Page,
  url: string,
  {page, section, typed}: Owner,
  isEntry: boolean
): boolean {
  // A link to the figure's own image
  const element = section ? undefined : (elementOf(typed as Caption) ?? typed)
  const image = /[^/]+\.\w+$/.exec(url)?.[0]
  const source = page.text.slice(element?.start ?? 0, element?.end ?? 0)
  if (image && !/^\w+:/.test(url) && source.split(/[\s/()<>"']/).includes(image)) return true
  if (url && source.includes(`(${url}`)) return true

  const [file = '', fragment = ''] = decodeUrl(url).split('#')
  const stem = (name: string): string => path.resolve(name).replace(/\.\w+$/, '')
  // Files that a site joins into one page link to each other by anchors alone.
  const isIn = (one: Page): boolean => one.ids.has(fragment) || one.anchors.has(fragment)
  const isSamePage = file
    ? stem(path.join(path.dirname(from.path), file)) === stem(page.path)
    : page === from || (isIn(page) && !isIn(from))
  if (!isSamePage) return false
  const reached = fragment || !isEntry ? page.anchors.get(fragment) : page.sections[0]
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
  // Emphasis around nothing but the mention goes, if it would break.
  const emphasis = /[*_]*$/.exec(text.slice(Math.max(0, start - 3), start))?.[0] ?? ''
  const fits = canStart(start) && canEnd(end)
  const margin = !fits && text.startsWith(emphasis, end) ? emphasis.length : 0
  const whole = {start: start - margin, end: end + margin}
  if (
    name &&
    canStart(whole.start) &&
    canEnd(whole.end) &&
    !/[\r\n]/.test(typed) &&
    name.word !== '§'
  ) {
    const lower = /^\p{Ll}/u.test(name.word) ? ['case=lower'] : []
    for (const attributes of name.isShort ? [lower, ['form=short', ...lower]] : [lower]) {
      const braces = attributes.length > 0 ? `{${attributes.join(' ')}}` : ''
      spellings.push([{...whole, text: `:ref[${ids.join(',')}]${braces}`}])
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
