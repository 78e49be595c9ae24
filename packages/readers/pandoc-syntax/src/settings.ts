import {type Context, isRecord} from '@remark-numbering/core/internal'
import {toolOf} from './project/tool.js'

/** Settings of those tools that change numbers, each with what does the same here. */
const counterparts = new Map([
  ['autoEqnLabels', 'set `allEquations: true`'],
  ['chapters', 'set `doctype: book`'],
  ['number-depth', 'set a format with that many levels for `headings` in `numbering`'],
  ['number-offset', 'set `start`'],
  ['secnumdepth', 'set a format with that many levels for `headings` in `numbering`'],
  ['sectionsDepth', 'set a format with that many levels for `headings` in `numbering`']
])

/** In YAML or in R, where a page is taken for HTML. */
export const isOff = (value: unknown): boolean =>
  /^(?:false|f|no|(?:knitr:+)?is_latex_output\(\)|!(?:knitr:+)?is_html_output\(\))$/i.test(
    String(value)
  )

export function hintAtSettings(context: Context): void {
  const {page, document} = context
  const crossref = document.frontMatter('crossref')
  const unread = toolOf(context)?.unread
  for (const {key, reason} of unread ?? []) {
    const entry = document.frontMatter(key) ?? crossref ?? document.frontMatter('format')
    page.hint('unread-setting', reason, entry?.at)
  }
  if (unread) return
  const nested = isRecord(crossref?.value) ? crossref.value : {}
  for (const [key, advice] of counterparts) {
    const own = document.frontMatter(key)
    const value = own?.value ?? nested[key]
    if (value === undefined || isOff(value)) continue
    if (key === 'number-depth' && page.setting('allHeadings')) continue
    const reason = `Unexpected \`${key}\` in the front matter, which does nothing here; ${advice}`
    page.hint('ignored-attribute', reason, (own ?? crossref)?.at)
  }
}
