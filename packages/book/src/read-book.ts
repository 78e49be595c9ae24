import {registerService} from '@remark-numbering/core/internal'
import remarkNumbering, {type Options as NumberingOptions} from '@remark-numbering/preset'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import {type PluggableList, type Processor, unified} from 'unified'
import {fileCatalog} from './files.js'
import {isList, type Options, readOptions} from './options.js'
import {openShelf, outlineOf} from './outline.js'
import {registerBooks} from './service.js'
import type {OutlineEntry} from './site-types.js'

export interface ReadOptions extends NumberingOptions {
  /** More plugins whose syntax the pages use, such as `remark-numbering/pandoc`. */
  remarkPlugins?: PluggableList | undefined
}

/**
 * Gives a book's numbered outline as plain JSON, and a list of outlines for a list of books.
 * `numbering` holds the options that the pages are compiled with. It throws if a pattern matches
 * nothing or a chapter cannot be read, as the numbers would be wrong.
 */
export function readBook(book: Readonly<Options>, numbering?: ReadOptions): OutlineEntry[]
export function readBook(books: readonly Options[], numbering?: ReadOptions): OutlineEntry[][]
export function readBook(
  options: Options | readonly Options[],
  {remarkPlugins = [], ...numbering}: ReadOptions = {}
): OutlineEntry[] | OutlineEntry[][] {
  const catalog = fileCatalog(readOptions(options))
  const processor = unified()
  processor
    .use([remarkParse, [remarkFrontmatter, ['yaml', 'toml']], remarkGfm, remarkMath])
    .use(remarkNumbering, numbering)
    .use(remarkPlugins)
    .use(function books(this: Processor): undefined {
      registerBooks(this, catalog)
      registerService(this, {
        name: 'read-book',
        host: (host) => ({...host, readsAsMdx: (path) => path.endsWith('.mdx')}),
        phases: () => ({})
      })
    })
  const shelf = openShelf(catalog, processor)
  const [fault] = shelf.books.flatMap((book) => shelf.indexOf(book).faults)
  if (fault) throw new Error(`remark-numbering: ${fault.reason}`)
  const outlines = shelf.books.map((book) => outlineOf(shelf, book))
  return isList(options) ? outlines : (outlines[0] ?? [])
}
