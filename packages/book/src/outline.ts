import path from 'node:path'
import {consult, type Suite, suiteOf, survey} from '@remark-numbering/core/internal'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import type {Book} from './book.js'
import {freshShelf} from './cache.js'
import type {Leaf} from './layout.js'
import {hrefOf} from './lookup.js'
import type {Catalog} from './plan.js'
import {Reader} from './reader.js'
import {summarize, views} from './service.js'
import type {Shelf} from './shelf.js'
import type {OutlineEntry} from './site-types.js'

const emptyTree = (): Root => ({type: 'root', children: []})

function emptyFile({site}: Catalog, name: string): VFile {
  return new VFile({path: name, data: {...site?.data}})
}

/** Reads books while no page is being compiled. The processor must have their plugin. */
export function openShelf(catalog: Catalog, processor: Processor): Shelf {
  const suite = suiteOf(processor.freeze()) as Suite
  const file = emptyFile(catalog, path.resolve(suite.mdx ? 'index.mdx' : 'index.md'))
  const {host} = survey(suite, emptyTree(), file)
  return freshShelf(catalog, new Reader(processor, suite, host, file.path))
}

export function outlineOf(shelf: Shelf, book: Book): OutlineEntry[] {
  const index = shelf.indexOf(book)
  const file = emptyFile(shelf.catalog, path.join(book.root, 'index.md'))
  views.set(file, {shelf, index})
  // Titles may hold references, which only a page can resolve.
  const {page} = consult(shelf.reader.suite, emptyTree(), file)
  const toEntry = (leaf: Leaf): OutlineEntry => ({
    type: leaf.entry.type,
    path: leaf.entry.path || null,
    href: hrefOf(index, leaf, file.path),
    ...summarize(page, leaf.head),
    pages: toEntries(leaf.pages)
  })
  // A site gets an entry for each of its own.
  const toEntries = (leaves: Leaf[]): OutlineEntry[] =>
    leaves.filter((leaf) => shelf.catalog.site ?? leaf.chapter ?? leaf.opening).map(toEntry)
  return toEntries([...index.layout.chapters, ...index.layout.appendices])
}
