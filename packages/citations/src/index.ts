import type {Transform} from '@remark-numbering/core'
import {type Context, registerService, type ServicePhases} from '@remark-numbering/core/internal'
import {readMatterKey} from '@remark-numbering/front-matter'
import type {Processor} from 'unified'
import {booksOf} from './book.js'
import {collectors, emptyList, type Found} from './collect.js'
import {moveIntoNotes} from './notes.js'
import {type Options, readOptions} from './options.js'
import {type Sources, sourcesOf} from './read/sources.js'
import {renderCitation, renderList} from './render.js'
import {syntax} from './syntax.js'

export type {Options}

/** Formats `[@key]` and the list of cited works in a CSL style, across a whole book. It needs Node. */
export default function remarkCitations(
  this: Processor,
  options: Readonly<Options>
): Transform | undefined {
  const settings = readOptions(options)
  return registerService(this, {
    name: 'citations',
    options: {citations: settings},
    syntax,
    readMatterKey,
    phases: (_page, context) => phases(context, sourcesOf(settings))
  })
}

function phases(context: Context, sources: Sources): ServicePhases {
  const {page} = context
  const found: Found = {citations: []}
  let isLoosePartial = false
  let books: ReturnType<typeof booksOf> | undefined
  return {
    counted(book) {
      isLoosePartial = Boolean(book?.isLoosePartial)
    },
    parse(tree) {
      if (sources.usesNotes) moveIntoNotes(tree, sources)
    },
    collect: collectors(context, found),
    resolve: {
      numberingCitation(node, spot) {
        books ??= booksOf(page, sources, isLoosePartial)
        const at = isLoosePartial ? -1 : found.citations.indexOf(node)
        // A title from another page is no new citation, and reads as the first that is spelled so.
        const book =
          books.find(({formatted}) => at >= 0 || formatted.first.has(node.value)) ?? books[0]
        const {own, first} = book.formatted
        const written = at < 0 ? first.get(node.value) : own[at]
        if (isLoosePartial && !written && book.citesWork(node.value)) {
          const reason = `Cannot number \`${node.value}\` in a partial that the book does not count, as it is shown twice or not at all; cite the work in a page, with the same spelling`
          page.warn('unknown-citation', reason, node)
        }
        return renderCitation({...context, sources, book}, node, written, spot)
      }
    },
    render() {
      books ??= booksOf(page, sources, isLoosePartial)
      const [book] = books
      if (!found.list && !(book.endsHere && book.cites)) return
      const list = found.list ?? emptyList()
      renderList({...context, sources, book}, list)
      if (!found.list && list.children.length > 0) page.tree.children.push(list)
    }
  }
}
