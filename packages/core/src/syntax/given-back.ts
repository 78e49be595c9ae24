// A site may want one of our directives' names for its own. Our parser then skips the name, but the
// site's `remark-directive` still makes nodes of it, which no plugin of ours may take.
import type {Root} from 'mdast'
import {search} from '../tree/search.js'
import type {Syntax} from './types.js'

/** The selectors of the names that are given back, with any number of colons. */
export function givenBack(syntaxes: ReadonlyArray<Syntax | undefined>): string[] {
  return syntaxes
    .flatMap((syntax) => syntax?.givesBack ?? [])
    .flatMap((name) => [`:${name}`, `::${name}`, `:::${name}`])
}

/** It runs before the readers of other syntax, so the directives that those make stay ours. */
export function markGivenBack(selectors: readonly string[], tree: Root): void {
  for (const {node} of search(tree, selectors)) node.data = {...node.data, numberingSkips: true}
}
