import path from 'node:path'
import type {TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex, IndexedPage} from '../count/book-index.js'
import {flatten} from '../count/entry.js'
import {fromRoot} from '../paths.js'
import {relativeAddress} from '../read/addresses.js'

/** The page that a path or a site's name means. The path is only looked up, never opened. */
export function pageNamed(index: BookIndex, typed: string, from: string): IndexedPage | undefined {
  // An untranslated page stands where its translation would.
  const own = index.byFile.get(from)
  const isPage = own && own === own.page.files[0]
  const base = isPage ? own.page.entry.node.path : fromRoot(index.outline.root, from)
  const fromPage = index.byPath.get(path.posix.join(path.posix.dirname(base), typed))
  const onDisk = index.byFile.get(path.resolve(path.dirname(from), typed))?.page
  if (/^\.\.?\//.test(typed)) return fromPage ?? onDisk
  return (
    index.byPath.get(path.posix.join('.', typed)) ??
    index.byName.get(typed) ??
    index.byName.get(typed.replace(/^\/|\/$/g, '')) ??
    fromPage
  )
}

/** The target with a name on a page, or in one of its partials. */
export function findOnPage({files}: IndexedPage, name: string): TargetRecord | undefined {
  return files.map(({names}) => names.all.get(name)).find(Boolean)
}

export function namesOnPage({files}: IndexedPage): string[] {
  return files.flatMap(({names}) => [...names.all.keys()])
}

/** A page's address, as seen from a file. A group or part without one leads to its first page. */
export function hrefOf(index: BookIndex, {entry}: IndexedPage, from: string): string {
  const first = flatten([entry]).find(({content, node}) => content ?? node.href) ?? entry
  const {file, href} = first.node
  return href ?? index.files.get(file)?.href ?? (file && relativeAddress(from, file))
}
