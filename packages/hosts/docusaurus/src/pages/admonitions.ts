import type {Page} from '@remark-numbering/core'
import type {ServicePhases} from '@remark-numbering/core/internal'
import {ownKeywords} from '../host/admonitions.js'
import type {ContentOptions} from '../host/types.js'

export function ownSelectors(options: ContentOptions): Array<`:::${string}`> {
  return ownKeywords(options).map((name) => `:::${name}` as const)
}

/** Hides the site's own admonitions from blocks of the same name, until the page is rendered. */
export function keepAdmonitions(page: Page, options: ContentOptions): ServicePhases {
  const selectors = ownSelectors(options)
  if (selectors.length === 0) return {}
  const names = new Map<{name: string}, string>()
  return {
    parse() {
      for (const {node} of page.select(...selectors)) {
        if (node.type !== 'containerDirective') continue
        names.set(node, node.name)
        node.name = 'admonition'
      }
    },
    finish() {
      for (const [node, name] of names) node.name = name
    }
  }
}
