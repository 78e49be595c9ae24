import type {PageValue} from '@remark-numbering/core'
import type {Datum} from '@remark-numbering/core/internal'
import type {BookIndex, IndexedFile} from '../count/book-index.js'
import {flatten} from '../count/entry.js'
import {withPartials} from '../count/partials.js'
import type {Content} from '../read/content.js'
import type {Standing} from './count-page.js'
import {hrefOf} from './pages.js'

/** The first file of a book that has a value of a key. */
export function firstWithData(index: BookIndex, key: string): IndexedFile | undefined {
  return flatten(index.pages)
    .flatMap((page) => page.files)
    .find(({content}) => content?.data.some(([name]) => name === key))
}

/** The values of a key in a whole book, as a page sees them. Its own take the place of their copies. */
export function dataInBook(
  {index, indexed, file}: Standing,
  own: readonly Datum[],
  key: string
): PageValue[] {
  if (!index) return []
  const from = indexed?.page.entry.node.file ?? file
  return flatten(index.pages).flatMap((page) => {
    const {content} = page.entry
    let href = page === indexed?.page ? '' : undefined
    const valuesOf = (owner: Content): Array<PageValue | undefined> => {
      const isOwn = owner === indexed?.content
      return (isOwn ? own : owner.data).map(([name, value]) => {
        if (name !== key) return undefined
        href ??= hrefOf(index, page, from)
        return {value, isOwn, href}
      })
    }
    const partialOf = (name: string): Content | undefined =>
      page.files.slice(1).find((partial) => partial.file === name)?.content
    return content ? withPartials(content, 'data', valuesOf, partialOf) : []
  })
}
