// Marks what the styles for print need to know of a joined book: its front pages and running heads.
import {decodeUrl} from '@remark-numbering/core/internal'
import type {Element} from 'hast'
import {changeAttributes} from '../output/attributes.js'
import {addClass, findAll, hasClass, textOf} from '../output/elements.js'

/** The headings that stand straight in a section, and that none there outranks. */
function topHeadings({children}: Element): Element[] {
  const headings = children
    .filter((node) => node.type === 'element')
    .filter(({tagName}) => /^h[1-6]$/.test(tagName))
  const [top] = headings.map(({tagName}) => tagName).sort()
  return headings.filter(({tagName}) => tagName === top)
}

/** The pages before the first numbered chapter count on their own, in roman numerals. */
export function markFrontPages(sections: readonly Element[]): void {
  const isChapter = (section: Element): boolean => hasClass(section, 'numbering-chapter')
  const isNumbered = (section: Element): boolean =>
    isChapter(section) && topHeadings(section).some(({properties}) => 'dataNumber' in properties)
  const first = sections.find(isNumbered) ?? sections.find(isChapter)
  if (!first) return
  addClass(first, 'numbering-first-chapter')

  const front = sections.slice(0, sections.indexOf(first))
  const ids = new Set<string>()
  changeAttributes({type: 'root', children: front}, (value, role) => {
    if (role === 'id') ids.add(value)
    return value
  })
  for (const section of front) addClass(section, 'numbering-front')
  for (const link of findAll(
    {type: 'root', children: [...sections]},
    ({tagName}) => tagName === 'a'
  )) {
    const href = String(link.properties.href)
    if (href.startsWith('#') && ids.has(decodeUrl(href.slice(1))))
      link.properties.dataToFront = true
  }
}

export function markRunningHeads(sections: readonly Element[]): void {
  for (const section of sections.filter((each) => !hasClass(each, 'numbering-section')))
    for (const heading of topHeadings(section)) {
      const words = heading.children.filter(
        (node) => !findAll(node, ({properties}) => 'dataFootnoteRef' in properties).length
      )
      heading.properties.dataRunningHead = words.map(textOf).join('')
    }
}
