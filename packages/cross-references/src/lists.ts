import {label, labelFrame, type Target, text} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {type Context, link, missing, nameOf, reference} from './render.js'

type Phrase = PhrasingContent[]

/** `Figures 1–3 and 5 and Table 2`: in document order, grouped by kind, with runs collapsed. */
export function referenceList(context: Context, found: ReadonlyArray<Target | undefined>): Phrase {
  const targets = [...new Set(found)]
    .filter((target) => target !== undefined)
    .sort((a, b) => a.order - b.order)
  const showsTitles = context.style.form === 'title' || context.style.form === 'full'
  const groups = new Map<unknown, Target[]>()
  for (const target of targets) {
    const {term, name} = target.wording
    const kind =
      showsTitles || target.number === undefined ? target : `${target.key} ${term} ${name}`
    const group = groups.get(kind) ?? []
    groups.set(kind, group)
    group.push(target)
  }
  const unknown = found.filter((target) => !target).map(() => [missing()])
  return joinList(context, [
    ...Array.from(groups.values(), (group, index) =>
      groupPhrase(index === 0 ? context : {...context, after: undefined}, group)
    ),
    ...unknown
  ])
}

function groupPhrase(context: Context, group: Target[]): Phrase {
  const first = group[0] as Target
  if (group.length === 1) return reference(context, first)

  const [before, after] = labelFrame({
    name: nameOf(context, first, true),
    template: first.wording.template
  })
  // Where a dot makes the number an ordinal, each needs one: `1. és 3. ábra`.
  const dot = after.startsWith('.') ? [text('.')] : []
  const numberOf = (target: Target): Phrase => link(context, target, label(target, ''), true)
  const items = runsOf(group).flatMap((run): Phrase[] =>
    run.length < 3
      ? run.map(numberOf)
      : [[...numberOf(run[0] as Target), text('–'), ...numberOf(run.at(-1) as Target)]]
  )
  return [
    text(before),
    ...joinList(
      context,
      items.map((item) => [...item, ...dot])
    ),
    text(after.slice(dot.length))
  ]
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
