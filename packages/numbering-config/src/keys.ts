import {type Context, nearest} from '@remark-numbering/core/internal'

const otherNames = new Map([
  ['listing', 'code'],
  ['listings', 'code'],
  ['section', 'headings'],
  ['sections', 'headings']
])

/** Any key may be a custom one, so only warn of one that is unused and looks like a built-in key. */
export function warnOfNearMisses({page, suite: {kinds}, elements}: Context): void {
  if (elements.customKeys.length === 0) return

  const used = new Set(elements.records.map((record) => record.key))
  const byTerm = new Map([
    ...otherNames,
    ...Array.from(kinds, ([key, {term}]): [string, string] => [term ?? key, key])
  ])
  for (const {key, at} of elements.customKeys) {
    const meant = used.has(key)
      ? undefined
      : (byTerm.get(key) ?? nearest(key, kinds.keys(), key.length > 6 ? 2 : 1))
    if (meant)
      page.warn(
        'unknown-key',
        `Unexpected key \`${key}\`, which nothing on this page uses; did you mean \`${meant}\`?`,
        at
      )
  }
}
