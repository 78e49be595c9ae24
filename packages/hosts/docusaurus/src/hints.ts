// What will surprise the owner of a Docusaurus site, besides what the site kit finds on any host.
import {decodeUrl} from '@remark-numbering/core/internal'
import {
  type Branch,
  type HtmlOf,
  headingsIn,
  lettersOf,
  type SiteOptions
} from '@remark-numbering/site-kit'
import type {Source} from './host/content.js'
import type {VersionBook} from './outline/books.js'

interface Hint {
  ruleId: string
  reason: string
}

/** A book that names no sidebar is only the first one, where an author may expect them all. */
export function otherSidebars(
  books: readonly SiteOptions[] = [],
  [first]: readonly VersionBook[]
): Hint | undefined {
  if (!first || books.length !== 1 || books[0]?.sidebar !== undefined) return undefined
  const outside = new Set(first.book.others?.map(({file}) => file))
  const hasOutside = ({page, children = []}: Branch): boolean =>
    outside.has(page?.file ?? '') || children.some(hasOutside)
  const [own, ...others] = first.roots.filter((root, at) => at === 0 || hasOutside(root))
  if (!own || others.length === 0) return undefined
  const names = others.map(({title}) => `\`${title}\``).join(', ')
  const list = [own, ...others].map(({title}) => `{sidebar: '${title}'}`).join(', ')
  return {
    ruleId: 'other-sidebar',
    reason: `The book is the first sidebar, \`${own.title}\`, so the docs in ${names} have no numbers; set \`book: [${list}]\` to number each, or \`book: {sidebar: '${own.title}'}\` to keep it so`
  }
}

/**
 * Docusaurus has one text for each entry of a page's contents, so the number is in it. A site that
 * makes anchors from that text would have new ones.
 */
export function anchorWithNumber(
  sources: Iterable<Source>,
  htmlOf: HtmlOf
): (Hint & {file: string}) | undefined {
  for (const {file, text, metadata} of sources) {
    const html = htmlOf(metadata.permalink) ?? ''
    const headings = headingsIn(html)
    const ids = new Set(headings.map(({id}) => id))
    const numbered = new Map(
      headings.filter((one) => one.isNumbered).map((one) => [one.letters, one])
    )
    for (const [, found = ''] of html.matchAll(/\s(?:id="?|href="?#)([^\s">]+)/g)) {
      const anchor = decodeUrl(found)
      const heading = numbered.get(lettersOf(anchor))
      if (!heading || ids.has(anchor) || text.includes(anchor)) continue
      const reason = `The built page has the anchor \`#${anchor}\`, with a heading’s number in it, which breaks links from elsewhere; if the site makes it from \`value\` in \`toc\`, use \`id\`, here \`${heading.id}\``
      return {file, ruleId: 'numbered-anchor', reason}
    }
  }
  return undefined
}
