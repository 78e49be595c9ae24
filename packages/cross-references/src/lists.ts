import {type Target, text} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {haveOtherHolders, holderOf, isHolderTyped, isLine} from './holders.js'
import {phrasingOf} from './phrasing.js'
import {
  type Context,
  labelOf,
  link,
  missing,
  namedAs,
  nameOf,
  reference,
  withListing
} from './render.js'

type Phrase = PhrasingContent[]

/** A reference to one target or several. Those that are not found show as missing. */
export function referenceTo(given: Context, found: ReadonlyArray<Target | undefined>): Phrase {
  const {page, style, typed} = given
  const targets = found.filter((target) => target !== undefined)
  const namesHolders =
    style.form === 'full' ||
    haveOtherHolders(targets) ||
    targets.some((target) => isHolderTyped(target, typed, page.language))
  const context = {...given, namesHolders}
  if (found.length > 1) return referenceList(context, found)
  return targets[0] ? groupPhrase(context, targets) : [missing()]
}

/** `Figures 1–3 and 5 and Table 2`: in document order, grouped by kind, with runs collapsed. */
function referenceList(context: Context, found: ReadonlyArray<Target | undefined>): Phrase {
  const targets = [...new Set(found)]
    .filter((target) => target !== undefined)
    .sort((a, b) => a.order - b.order)
  const showsTitles = context.style.form === 'title' || context.style.form === 'full'
  const groups = new Map<unknown, Target[]>()
  for (const target of targets) {
    const {term, name} = namedAs(context, target).wording
    const holder = context.namesHolders ? holderOf(target) : undefined
    const standsAlone =
      (showsTitles && !holder) || context.style.form === 'page' || target.number === undefined
    const listing = isLine(target) ? holder?.order : ''
    const kind = standsAlone
      ? target
      : `${target.key} ${term} ${name} ${listing} ${context.page.otherBook(target)}`
    const group = groups.get(kind) ?? []
    groups.set(kind, group)
    group.push(target)
  }
  const unknown = found.filter((target) => !target).map(() => [missing()])
  return joinList(context, [
    ...Array.from(groups.values(), (group, index) =>
      groupPhrase(within(context, index === 0, index === groups.size - 1), group)
    ),
    ...unknown
  ])
}

/** Only a list's first member stands next to the text before it, and its last to that after it. */
function within(context: Context, isFirst: boolean, isLast: boolean): Context {
  const {typed} = context
  if (!typed) return context
  const start = isFirst ? {} : {before: '', earlier: []}
  return {...context, typed: {...typed, ...start, ...(!isLast && {after: '', row: {after: ''}})}}
}

function groupPhrase(context: Context, group: Target[]): Phrase {
  const first = group[0] as Target
  const phrase =
    group.length === 1
      ? reference(context, first)
      : withListing(context, first, (own) => severalOfOneName(own, group))
  const book = context.page.otherBook(first)
  const [only, more] = phrase
  if (book) (only?.type === 'link' && !more ? only.children : phrase).push(text(` (${book})`))
  return phrase
}

function severalOfOneName(context: Context, group: Target[]): Phrase {
  const first = namedAs(context, group[0] as Target)
  const {language} = context.page
  const name = nameOf(context, first, true)
  const {before, after} = phrasingOf(first, name, context.typed, language)
  // Where a dot makes the number an ordinal, each needs one: `1. és 3. ábra`.
  const isOrdinal = name !== '' && first.wording.template.includes('{number}.')
  const numberOf = (target: Target): Phrase => {
    const named = namedAs(context, target)
    const {number} = phrasingOf(named, '', context.typed, language)
    return link(context, target, labelOf(named, {before: '', number, after: ''}), true)
  }
  const items = runsOf(group).flatMap((run): Phrase[] =>
    run.length < 3
      ? run.map(numberOf)
      : [[...numberOf(run[0] as Target), text('–'), ...numberOf(run.at(-1) as Target)]]
  )
  const dotted = items.map((item, index) =>
    isOrdinal && index < items.length - 1 ? [...item, text('.')] : item
  )
  return [text(before), ...joinList(context, dotted), text(after)]
}

/** Splits targets into runs of consecutive numbers in one series. */
function runsOf(targets: Target[]): Target[][] {
  const runs: Target[][] = []
  for (const target of targets) {
    const run = runs.at(-1)
    const previous = run?.at(-1)?.counter
    const follows =
      previous &&
      previous.series === target.counter?.series &&
      previous.value + 1 === target.counter.value
    if (run && follows) run.push(target)
    else runs.push([target])
  }
  return runs
}

const listFormats = new Map<string, Intl.ListFormat>()

function joinList({page}: Context, items: Phrase[]): Phrase {
  // English second, or a language that `Intl` lacks would get the machine's.
  const tag = page.language.tag ?? 'en'
  const format = listFormats.get(tag) ?? new Intl.ListFormat([tag, 'en'])
  listFormats.set(tag, format)
  // Some languages choose the joining word by what follows it.
  const parts = format.formatToParts(items.map((item) => toText(item) || '1'))
  let next = 0
  return parts.flatMap(({type, value}) => {
    if (type === 'element') return items[next++] ?? []
    // Welsh comes with a choice left open.
    return [text(value.replace('a(c)', /^[aeiouwy]/i.test(toText(items[next])) ? 'ac' : 'a'))]
  })
}
