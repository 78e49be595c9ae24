import path from 'node:path'
import {type BookIndex, flatten, type SiteOutlineEntry} from '@remark-numbering/book/internal'
import {withNumber} from './labels.js'

/** One line that says what a book has numbered, by which its author can tell that it is the right one. */
export function summaryOf(
  index: BookIndex,
  outline: readonly SiteOutlineEntry[],
  others: BookIndex['others']
): string {
  const pages = flatten(index.pages).filter(({entry}) => entry.content)
  const numbered = pages.filter(({records}) =>
    records.some(({item, tally}) => item.depth && tally?.number !== undefined)
  )
  const titles = flatten(outline)
    .filter(({type, titleNumber}) => type === 'page' && titleNumber)
    .map(({title, titleNumber}) => `“${withNumber(title, titleNumber)}”`)
  const range = titles.length > 1 ? `from ${titles[0]} to ${titles.at(-1)}` : titles[0]
  const folder = path.relative('.', index.outline.root) || '.'
  const count = `${numbered.length} page${numbered.length === 1 ? '' : 's'}`
  const leftOut = pages.length + others.length - numbered.length
  return `Numbered ${count} in \`${folder}\`${range ? `, ${range},` : ''} and left out ${leftOut || 'none'}`
}
