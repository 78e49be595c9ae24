import type {Page} from '@remark-numbering/core'
import type {Code} from 'mdast'

const info = /^(?:(?<lang>[^\s'("]\S*)\s+)?(?<caption>'.*'|\(.*\))\s*(?<mark>\{[^{}]*\})?$/

/** What the parser would make of a fence with these words. */
export function fenceInfo(
  lang: string | undefined,
  caption: string | undefined,
  mark: string | undefined
): Pick<Code, 'lang' | 'meta'> {
  const escaped = caption?.replace(/\\.|["\\]/g, (sign) => (sign.length > 1 ? sign : `\\${sign}`))
  const [first, ...others] = [lang, escaped === undefined ? '' : `"${escaped}"`, mark].filter(
    Boolean
  )
  return {lang: first ?? null, meta: others.join(' ') || null}
}

/** Respells a fence's caption in `'…'` or `(…)` with the double quotes that the suite reads. */
export function requoteCaption(page: Page, node: Code): void {
  const decoded = [node.lang, node.meta].join(' ').trim()
  if (!/['(]/.test(decoded)) return
  // The source has the caption's escapes.
  const typed = /^(?:`{3,}|~{3,})(.*)/.exec(page.sourceOf(node))?.[1]?.trim() ?? decoded
  const {lang, caption, mark} = info.exec(typed)?.groups ?? {}
  if (!caption) return
  const data = {...node.data, numberingSource: undefined}
  Object.assign(node, fenceInfo(lang, caption.slice(1, -1), mark), {data})
}
