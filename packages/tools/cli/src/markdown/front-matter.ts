// Takes our settings out of front matter, and leaves every other line as it is.
import {isDeepStrictEqual} from 'node:util'
import {isRecord} from '@remark-numbering/core/internal'
import {splitFrontMatter} from '@remark-numbering/front-matter'

const settings = new Set(
  `doctype doclang numbering localization captionPosition topLevel requireCaption requireReference
  allEquations allHeadings referenceForm typedNumbers start symbols unnumbered
  bibliography csl nocite`.split(/\s+/)
)

/** Sites have their own uses for `start` and `symbols`. */
function isSetting(key: string, value: unknown): boolean {
  if (isRecord(value) || (key !== 'start' && key !== 'symbols')) return settings.has(key)
  return key === 'start' && typeof value !== 'object' && /^\d{1,3}$/.test(String(value))
}

/** The start of a top-level key's line. A comment at that level stands alone. */
const yamlSection = /^(?=[^\s\]}-])/m
const tomlSection = /^(?=[ \t]*(?:#|\[+[\w."'-]+\]+\s*$|[\w."'-]+[ \t]*=))/m

/** `typed` has its fences and its last line ending. It is empty if only our settings were in it. */
export function withoutSettings(typed: string): string {
  const {matter, fence, error} = splitFrontMatter(typed)
  const others = Object.entries(matter).filter(([key, value]) => !isSetting(key, value))
  const [, opening = '', body = '', closing = ''] =
    /^(.*\r?\n)([\s\S]*\n)([-+]{3}\s*)$/.exec(typed) ?? []
  if (error || others.length === Object.keys(matter).length) return typed

  let table: string | undefined
  const kept = body
    .split(fence === '+++' ? tomlSection : yamlSection)
    .filter((section) => {
      const [, bracket, key = ''] = /^\s*(\[*)["']?([\w-]*)/.exec(section) ?? []
      // In TOML, the keys after `[name]` are that table's.
      if (bracket) table = key
      return !isSetting(table ?? key, matter[table ?? key])
    })
    .join('')
  if (others.length === 0 && kept.trim() === '') return ''
  // Another key may use a setting through an alias, and braces may hold all keys in one line.
  const result = opening + kept + closing
  const after = splitFrontMatter(result)
  return !after.error && isDeepStrictEqual(Object.entries(after.matter), others) ? result : typed
}
