import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {collect} from './phases/collect.js'
import {configure} from './phases/configure.js'
import {count} from './phases/count.js'
import {parse} from './phases/parse.js'
import {render, write} from './phases/render.js'
import type {Suite, Survey} from './plugin/service.js'

/** Takes a document through all phases, unless it has been through them. */
export function run(suite: Suite, tree: Root, file: VFile): void {
  if (tree.data?.numbering) {
    file.data.numbering = tree.data.numbering
    return
  }
  const parsed = parse(suite, tree, file)
  const configured = configure(parsed)
  const collected = collect(configured)
  const counted = count(collected)
  render(counted)
}

/** Runs only the phases before counting, as a book does for its other pages. */
export function survey(suite: Suite, tree: Root, file: VFile): Survey {
  return collect(configure(parse(suite, tree, file)))
}

/** Runs all phases but rendering, after which a page can look things up in its book. */
export function consult(suite: Suite, tree: Root, file: VFile): Survey {
  return count(collect(configure(parse(suite, tree, file))))
}

/** Runs all phases and reports nothing, so that another page can repeat a part of this one. */
export function rehearse(suite: Suite, tree: Root, file: VFile): Survey {
  const counted = count(collect(configure(parse(suite, tree, file))))
  write(counted)
  return counted
}
