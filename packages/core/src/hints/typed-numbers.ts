import type {Page} from '../page/page.js'
import type {TargetRecord} from '../targets/record.js'

/** A year, a count or `3D` is none: a typed number has a dot, a bracket or a name. */
const bare = /^(?:\d{1,3}(?:\.\d{1,3})+\.?|\d{1,3}[.)、]|[A-Z](?:\.\d{1,3})+\.?)(?=\s|$|(?<=、))/
const named =
  /^(\p{L}[\p{L}\p{M}]*\.?)(?:\s*[A-Z]?\d{1,3}(?:[.-]\d{1,3})*|\s[A-Z])(?:[.:：]|\s[—–-]|$)(?!\d)/u

/** Hints at titles that start with a number of their own. */
export function hintAtTypedNumbers(page: Page, records: readonly TargetRecord[]): void {
  for (const record of records) {
    const first = record.item.title?.[0]
    const start = first && 'children' in first ? first.children[0] : first
    if (start?.type !== 'text' || record.number === undefined) continue
    const typed = typedNumber(record, start.value)
    if (!typed) continue
    const reason = `Unexpected typed number \`${typed}\` beside the live one, \`${record.number}\`; remove it, or let \`remark-numbering --adopt\` convert the file`
    page.hint('typed-number', reason, record)
  }
}

function typedNumber(record: TargetRecord, title: string): string | undefined {
  const {item, kind, language, number} = record
  if (item.depth && /^\d+ \p{Lu}/u.test(title) && title.startsWith(`${number} `)) return number
  const match = bare.exec(title) ?? named.exec(title)
  if (!match) return undefined
  const [typed, name] = match
  // A caption may well start with `2.5 mm`.
  if (!name) return item.depth || /[.)、]$/.test(typed) ? typed : undefined
  const names = [record.term, kind.term, kind.topTerm].flatMap((term) =>
    term ? [term, language.word(term), language.word(`${term}/short`)] : []
  )
  const stem = name.toLowerCase().replace(/\.$/, '')
  const isName = (known = ''): boolean =>
    known.toLowerCase() === name.toLowerCase() ||
    (stem.length > 2 && known.toLowerCase().startsWith(stem))
  return names.some(isName) ? typed : undefined
}
