import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {collect} from './phases/collect.js'
import {configure} from './phases/configure.js'
import {type CountedPage, count} from './phases/count.js'
import {parse} from './phases/parse.js'
import {render, write} from './phases/render.js'
import type {CollectedPage, Suite} from './plugin/service.js'

/** Takes a page through all phases, unless it has been through them. */
export function numberPage(suite: Suite, tree: Root, file: VFile): void {
  if (tree.data?.numbering) file.data.numbering = tree.data.numbering
  else render(countPage(suite, tree, file))
}

/** Stops before counting. A book needs no more of its other pages. */
export function collectPage(suite: Suite, tree: Root, file: VFile): CollectedPage {
  return collect(configure(parse(suite, tree, file)))
}

/** Stops before rendering. The page can then look things up in its book. */
export function countPage(suite: Suite, tree: Root, file: VFile): CountedPage {
  return count(collect(configure(parse(suite, tree, file))))
}

/** Runs all phases and reports nothing, for a page of which only a part is wanted. */
export function renderPageQuietly(suite: Suite, tree: Root, file: VFile): CountedPage {
  const counted = countPage(suite, tree, file)
  write(counted)
  return counted
}
