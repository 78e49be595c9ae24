// Holds the HTML that a host has written against the index, from which other pages quote numbers.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {BookIndex, IndexedPage} from '@remark-numbering/book/internal'
import {flatten} from '@remark-numbering/book/internal'
import {decodeUrl, type TargetRecord} from '@remark-numbering/core/internal'
import {htmlPieces} from '@remark-numbering/raw-html'
import {andMore, nameOf, type SiteHint} from './hints.js'

/** The HTML that was written for an address, if any was. */
export type HtmlOf = (href: string) => string | undefined

/** Finds pages in a host's output, whose root is served at `base`. */
export function htmlInFolder(folder: string, base = '/'): HtmlOf {
  const prefix = decodeUrl(base).replace(/\/?$/, '/')
  return (href) => {
    const address = decodeUrl(href).replace(/\/?$/, '/')
    if (!address.startsWith(prefix)) return undefined
    const name = address.slice(prefix.length, -1)
    for (const file of [path.join(name, 'index.html'), `${name}.html`, name]) {
      try {
        return readFileSync(path.join(folder, file), 'utf8')
      } catch {
        // The host names its files in another of these ways, or renders the page on demand.
      }
    }
    return undefined
  }
}

/** One hint for each cause, which names the first page that it has struck. */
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
  return [...new Set(found.map(({cause}) => cause))].flatMap((cause) => {
    const struck = found.filter((mismatch) => mismatch.cause === cause)
    const pages = struck.map(({page}) => page)
    return struck.slice(0, 1).map(({page, symptom}) => ({
      ruleId: 'build-mismatch',
      reason: `The built page of ${nameOf(page)} ${symptom}${andMore(pages, 'page')}; ${cause}`,
      page
    }))
  })
}

const causes = {
  notRun:
    'the suite has not run on it, so check that the pipeline which compiles it has not been given plugins of its own in place of the site’s',
  hidden:
    'a plugin that runs before the suite probably wraps or replaces them, so move that plugin after it',
  other:
    'the page is probably from the host’s cache, which you can clear, or a plugin adds or removes numbered elements before the suite runs'
}

function mismatchOf(page: IndexedPage, html: string): {symptom: string; cause: string} | undefined {
  // Lists and footnotes have their numbers from the browser and the host.
  const own = page.files
    .flatMap(({records}) => records)
    .filter(({kind}) => kind.counting !== 'flat' && kind.counting !== 'nested')
  // A theme may draw the title in place of a `#` heading.
  const shown = own.filter(({tally, item}) => tally?.number !== undefined && item.depth !== 1)
  const elements = numberedElementsIn(html)
  const hasHeadings = html.includes('numbering-number')
  if (
    shown.length > 0 &&
    elements.length === 0 &&
    !hasHeadings &&
    !html.includes('numbering-label')
  )
    return {symptom: 'has none of its numbers', cause: causes.notRun}
  if (!hasHeadings && shown.some(({item}) => item.depth))
    return {symptom: 'has no numbers on its headings', cause: causes.hidden}

  for (const {id, key, number} of elements) {
    const ofKey = own.filter((record) => record.key === key)
    if (ofKey.length === 0 || ofKey.some(takesAnothersNumber)) continue
    const named = ofKey.find((record) => record.id === id)
    if (named ? named.number === number : ofKey.some((record) => record.number === number)) continue
    const expected = named?.number
      ? `other pages quote ${named.number}`
      : 'the book has no such number'
    return {symptom: `shows ${number} among its ${key}, where ${expected}`, cause: causes.other}
  }
  return undefined
}

/** The index knows such a number only once a page has asked for it. */
function takesAnothersNumber({item}: TargetRecord): boolean {
  return Boolean(item.follows ?? item.quotes)
}

/** Only the tags that may be ours are parsed, as a page is mostly navigation. */
function numberedElementsIn(html: string): Array<Record<'id' | 'key' | 'number', string>> {
  return Array.from(html.matchAll(/\sdata-number=/g)).flatMap(({index}) => {
    const tag = html.slice(html.lastIndexOf('<', index), html.indexOf('>', index) + 1)
    const [id = '', key, number] = ['id', 'data-kind', 'data-number'].map((name) =>
      htmlPieces(tag)[0]?.attributes.get(name)
    )
    return key && number ? [{id, key, number}] : []
  })
}
