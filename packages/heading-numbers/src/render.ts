import {numberSpan, type Page, propertiesOf, text} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  // All or none: a host that slugs the rest would not know which slugs are taken.
  const alwaysId = found.some(({target}) => target.number !== undefined || target.linked)

  for (const {node, target} of found) {
    if (target.number !== undefined) {
      const gap = node.children.length > 0 ? [text(' ')] : []
      node.children = [numberSpan(target.number, page.language), ...gap, ...node.children]
    }
    page.mark(target, node, {alwaysId})
    if (node.data?.numberingDecorative) propertiesOf(node).dataDecorative = ''
  }
}
