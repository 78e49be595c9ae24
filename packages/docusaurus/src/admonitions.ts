import type {Page} from '@remark-numbering/core'
import type {ServicePhases} from '@remark-numbering/core/internal'
import type {ContentOptions} from './docusaurus-types.js'

const builtIn = 'secondary info success danger note tip warning important caution'.split(' ')

function ownKeywords({admonitions}: ContentOptions): string[] {
  return (typeof admonitions === 'object' && admonitions.keywords) || []
}

export function admonitionKeywords(options: ContentOptions): string[] {
  const {admonitions = true} = options
  if (typeof admonitions === 'boolean') return admonitions ? builtIn : []
  return [...(admonitions.extendDefaults === false ? [] : builtIn), ...ownKeywords(options)]
}

/** Hides the site's own admonitions from blocks of the same name, until the page is rendered. */
export function keepAdmonitions(page: Page, options: ContentOptions): ServicePhases {
  const selectors = ownKeywords(options).map((name) => `:::${name}` as const)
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
