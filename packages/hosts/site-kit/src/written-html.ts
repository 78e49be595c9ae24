// Reads the HTML that a host has written. Only the parts that may be ours are parsed, as a page is
// mostly navigation.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeUrl} from '@remark-numbering/core/internal'
import {htmlPieces} from '@remark-numbering/raw-html'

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

export function numberedElementsIn(html: string): Array<Record<'id' | 'key' | 'number', string>> {
  return Array.from(html.matchAll(/\sdata-number=/g)).flatMap(({index}) => {
    const tag = html.slice(html.lastIndexOf('<', index), html.indexOf('>', index) + 1)
    const [id = '', key, number] = ['id', 'data-kind', 'data-number'].map((name) =>
      htmlPieces(tag)[0]?.attributes.get(name)
    )
    return key && number ? [{id, key, number}] : []
  })
}

/** What a title has in common with its slug, and with itself under smart punctuation. */
export function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

/** The headings below a page's title. */
export function headingsIn(
  html: string
): Array<{letters: string; id?: string | undefined; isNumbered: boolean}> {
  return Array.from(html.matchAll(/<(h[2-6])[\s>].*?<\/\1>/gs), ([element]) => {
    const pieces = htmlPieces(element)
    return {
      letters: lettersOf(pieces.map(({text}) => text).join('')),
      id: pieces[0]?.attributes.get('id'),
      isNumbered: /\sdata-number=|numbering-number/.test(element)
    }
  })
}
