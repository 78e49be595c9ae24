import type {PhrasingContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {didYouMean} from '../input/suggest.js'
import {limits} from '../limits.js'
import {partsOf} from '../syntax/directive-parts.js'
import type {IdMark} from '../syntax/id-marks.js'
import type {Placed} from '../tree/place.js'

/** What an element's braces say. All but `values` can be spread into an `Item`. */
export interface Attributes {
  id: string | undefined
  counted: boolean
  listed: boolean
  classes: string[] | undefined
  short: PhrasingContent[] | undefined
  /** A number set by hand, where `number` is among the known keys. */
  number: string | undefined
  /** The known keys that were given. */
  values: Readonly<Record<string, string | undefined>>
}

/** The part of a `Page` that reading takes. */
interface Reporter {
  warn(ruleId: string, reason: string, at: Placed): void
  hint(ruleId: string, reason: string, at: Placed): void
  parseInline(markdown: string, at: Placed): PhrasingContent[]
}

const none: Attributes['values'] = {}

export function readAttributes(
  page: Reporter,
  from: IdMark | Directives | undefined,
  known: readonly string[],
  at: Placed
): Attributes {
  const mark = from && 'type' in from ? directiveMark(page, from) : from
  const classes = mark?.classes?.filter((name) => name !== 'unlisted' && name !== 'unnumbered')
  const values = mark?.values ? knownValues(page, mark.values, known, at) : none
  return {
    id: mark?.id,
    counted: !mark?.unnumbered,
    listed: !mark?.classes?.includes('unlisted'),
    classes: classes?.length ? classes : undefined,
    short: values.short ? page.parseInline(values.short, at) : undefined,
    number: numberOf(page, values.number, at),
    values
  }
}

function numberOf(page: Reporter, typed: string | undefined, at: Placed): string | undefined {
  const number = typed?.trim()
  if (number === undefined || (number && number.length <= limits.formatLength)) return number
  const reason = `Unexpected \`number\`, which does nothing; give it 1 to ${limits.formatLength} characters, or write \`{-}\` for no number`
  page.hint('ignored-attribute', reason, at)
  return undefined
}

function knownValues(
  page: Reporter,
  given: Record<string, string>,
  known: readonly string[],
  at: Placed
): Record<string, string> {
  const entries = Object.entries(given)
  for (const [key] of entries) {
    if (known.includes(key)) continue
    const taken = ['#id', '.class', ...known].map((name) => `\`${name}\``).join(', ')
    const advice = didYouMean(key, known) || `; remove it, as this element takes ${taken}`
    page.hint(
      'ignored-attribute',
      `Unexpected attribute \`${key}\`, which does nothing${advice}`,
      at
    )
  }
  return Object.fromEntries(entries.filter(([key]) => known.includes(key)))
}

function directiveMark(page: Reporter, node: Directives): IdMark {
  const {id, classes, title} = partsOf(node)
  const given = Object.entries(node.attributes ?? {})
  const caption = node.attributes?.title ?? node.attributes?.caption
  const lacksTitle = Boolean(caption) && title.length === 0
  if (lacksTitle) {
    const reason = `Unexpected title in braces; write \`:::${node.name}[${caption}]\``
    page.warn('invalid-setting', reason, node)
  }
  const read = ['id', 'class', '-', ...(lacksTitle ? ['title', 'caption'] : [])]
  const values = given.flatMap(([key, value]) => (read.includes(key) ? [] : [[key, value ?? '']]))
  return {
    id,
    unnumbered: classes.includes('unnumbered') || given.some(([key]) => key === '-'),
    classes,
    values: values.length > 0 ? Object.fromEntries(values) : undefined
  }
}
