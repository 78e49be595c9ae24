import path from 'node:path'
import type {TargetRecord} from '@remark-numbering/core/internal'
import type {BookIndex} from './book-index.js'
import {flatten, type Leaf} from './layout.js'
import {relativeAddress} from './links.js'
import {fromRoot} from './paths.js'

/** The page that a path or a site's name means. It is only ever a key into the index. */
export function pageNamed(index: BookIndex, typed: string, from: string): Leaf | undefined {
  // An untranslated page stands where its translation would.
  const own = index.byFile.get(from)
  const isPage = own && own.chapter === own.leaf.chapter
  const base = isPage ? own.leaf.entry.path : fromRoot(index.plan.root, from)
  const fromPage = index.byPath.get(path.posix.join(path.posix.dirname(base), typed))
  const onDisk = index.byFile.get(path.resolve(path.dirname(from), typed))?.leaf
  if (/^\.\.?\//.test(typed)) return fromPage ?? onDisk
  return (
    index.byPath.get(path.posix.join('.', typed)) ??
    index.byName.get(typed) ??
    index.byName.get(typed.replace(/^\/|\/$/g, '')) ??
    fromPage
  )
}

/** The target with a name on a page, or in one of its partials. */
export function findOnPage(index: BookIndex, leaf: Leaf, name: string): TargetRecord | undefined {
  const homes = index.pages.get(leaf) ?? []
  return homes.map(({names}) => names?.all.get(name)).find(Boolean)
}

export function namesOnPage(index: BookIndex, leaf: Leaf): string[] {
  return (index.pages.get(leaf) ?? []).flatMap(({names}) => [...(names?.all.keys() ?? [])])
}

/** An entry's address, as seen from a file. A group or part without one leads to its first page. */
export function hrefOf(index: BookIndex, leaf: Leaf, from: string): string {
  const first = flatten([leaf]).find(({chapter, entry}) => chapter ?? entry.href) ?? leaf
  const {file, href} = first.entry
  return href ?? index.readings.get(file)?.href ?? (file && relativeAddress(from, file))
}
