// Holds the HTML that a host has written against the index, from which other pages quote numbers.
import type {BookIndex, IndexedPage} from '@remark-numbering/book/internal'
import {flatten} from '@remark-numbering/book/internal'
import type {TargetRecord} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import {andMore, nameOf, type SiteHint} from './hints.js'
import {type HtmlOf, headingsIn, lettersOf, numberedElementsIn} from './written-html.js'

/** One hint for each kind of mismatch, which names the first page that it has struck. */
export function mismatchesIn(indexes: readonly BookIndex[], htmlOf: HtmlOf): SiteHint[] {
  const found = indexes.flatMap((index) =>
    flatten(index.pages).flatMap((page) => {
      const {node, content} = page.entry
      const href = content && (node.href ?? index.files.get(node.file)?.href)
      const html = href ? htmlOf(href) : undefined
      const mismatch = html === undefined ? undefined : mismatchOf(page, html)
      return mismatch ? [{...mismatch, page}] : []
    })
  )
  return [...new Set(found.map(({advice}) => advice))].flatMap((advice) => {
    const struck = found.filter((mismatch) => mismatch.advice === advice)
    const pages = struck.map(({page}) => page)
    return struck.slice(0, 1).map(({page, symptom}) => ({
      ruleId: 'build-mismatch',
      reason: `The built page of ${nameOf(page)} ${symptom}${andMore(pages, 'page')}; ${advice}`,
      page
    }))
  })
}

/** The HTML cannot tell which cause it was, so these say where to look. */
const checks = {
  none: 'check that the pipeline which compiles it has the suite, and no list of plugins of its own in place of the site’s',
  markdoc: 'Markdoc runs no remark plugins, so write the page in Markdown or MDX',
  headings:
    'check whether a plugin before the suite wraps or replaces them, and move it after the suite',
  other:
    'clear the host’s cache, or check whether a plugin adds or removes numbered elements before the suite runs'
}

function mismatchOf(
  page: IndexedPage,
  html: string
): {symptom: string; advice: string} | undefined {
  // Lists and footnotes have their numbers from the browser and the host.
  const own = page.files
    .flatMap(({records}) => records)
    .filter(({kind}) => kind.counting !== 'flat' && kind.counting !== 'nested')
  // A theme may draw the title in place of a `#` heading.
  const shown = own.filter(
    ({tally, item}) => tally?.number !== undefined && item.depth !== 1 && !item.hidden
  )
  const elements = numberedElementsIn(html)
  const headings = headingsIn(html)
  // A theme may render only in the browser, and a plugin may drop our markup and keep the numbers.
  // So numbers are missing only where the page is seen without them.
  const isBare = ({item}: TargetRecord): boolean => {
    const title = item.depth ? lettersOf(toText(item.title)) : ''
    const isTyped = item.id !== undefined && html.includes(`{#${item.id}}`)
    return isTyped || (title !== '' && headings.some(({letters}) => letters === title))
  }
  if (!headings.some(({isNumbered}) => isNumbered)) {
    const bare = shown.filter(isBare)
    const isMarkdoc = page.entry.node.file.endsWith('.mdoc')
    if (bare.length > 0 && elements.length === 0 && !html.includes('numbering-label'))
      return {symptom: 'has none of its numbers', advice: isMarkdoc ? checks.markdoc : checks.none}
    if (bare.some(({item}) => item.depth))
      return {symptom: 'has no numbers on its headings', advice: checks.headings}
  }

  for (const {id, key, number} of elements) {
    const ofKey = own.filter((record) => record.key === key)
    if (ofKey.length === 0 || ofKey.some(takesAnothersNumber)) continue
    const named = ofKey.find((record) => record.id === id)
    // `::listof{bodies}` shows the elements of other pages.
    if (!named && html.includes('numbering-bodies')) continue
    if (named ? named.number === number : ofKey.some((record) => record.number === number)) continue
    const expected = named?.number
      ? `other pages quote ${named.number}`
      : 'the book has no such number'
    return {symptom: `shows ${number} among its ${key}, where ${expected}`, advice: checks.other}
  }
  return undefined
}

/** The index knows such a number only once a page has asked for it. */
function takesAnothersNumber({item}: TargetRecord): boolean {
  return Boolean(item.follows ?? item.quotes)
}
