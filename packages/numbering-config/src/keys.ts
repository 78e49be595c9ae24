import {type Context, nearest} from '@remark-numbering/core/internal'

const otherNames = new Map([
  ['listing', 'code'],
  ['listings', 'code'],
  ['section', 'headings'],
  ['sections', 'headings']
])
/** A slip of these gets a hint, as pages that had it used to pass `strict`. */
const hintedKeys = ['parts', 'subfigures']

/** Any key may be a custom one, so only report one that is unused and looks like another. */
export function reportMistypedKeys({page, suite: {kinds}, elements}: Context): void {
  if (elements.customKeys.length === 0) return

  const used = new Set(elements.records.flatMap(({key, item}) => [key, item.listKey ?? key]))
  const builtIn = [...kinds].filter(([key]) => !hintedKeys.includes(key))
  const byTerm = new Map([
    ...otherNames,
    ...builtIn.map(([key, {term}]): [string, string] => [term ?? key, key])
  ])
  const others = [...hintedKeys, ...used].filter(
    (key) => hintedKeys.includes(key) || !kinds.has(key)
  )
  for (const {key, at} of elements.customKeys) {
    if (used.has(key)) continue
    const edits = key.length > 6 ? 2 : 1
    const known = byTerm.get(key) ?? nearest(key, new Map(builtIn).keys(), edits)
    // The options hold for other pages too, which may use the key.
    const meant = known ?? (at && nearest(key, others, edits))
    if (!meant) continue
    const reason = `Unexpected key \`${key}\`, which nothing on this page uses; did you mean \`${meant}\`?`
    if (known) page.warn('unknown-key', reason, at)
    else page.hint('near-miss', reason, at)
  }
}
