import {type Context, isRecord, parseFormat, type Settings} from '@remark-numbering/core/internal'

/** Settings of those tools that change numbers, each with what does the same here. */
const counterparts = new Map([
  ['autoEqnLabels', 'set `allEquations: true`'],
  ['chapters', 'set `doctype: book`'],
  ['number-depth', 'set a format with that many levels for `headings` in `numbering`'],
  ['number-offset', 'set `start`'],
  ['secnumdepth', 'set a format with that many levels for `headings` in `numbering`'],
  ['sectionsDepth', 'set a format with that many levels for `headings` in `numbering`']
])

const isOff = (value: unknown): boolean => /^(?:false|no)$/i.test(String(value))

/** Where headings are counted as Quarto does, a page's `number-depth` and `number-sections` hold too. */
export function withDepth({document}: Context, settings: Settings): Settings {
  if (!settings.others.allHeadings) return settings
  const format = document.frontMatter('format')?.value
  const html = isRecord(format) && isRecord(format.html) ? format.html : {}
  const option = (key: string): unknown => html[key] ?? document.frontMatter(key)?.value
  const typed = Number.parseInt(String(option('number-depth')), 10)
  const depth = isOff(option('number-sections')) ? 0 : Math.max(0, Math.min(typed, 6))
  if (Number.isNaN(depth)) return settings
  const headings = parseFormat(Array(depth).fill('1').join('.'))
  return {...settings, formats: new Map([...settings.formats, ['headings', headings]])}
}

export function hintAtSettings({page, document}: Context): void {
  const crossref = document.frontMatter('crossref')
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
