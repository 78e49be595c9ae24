import {caption, type Page} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  for (const {node, target, hasTitle} of found) {
    const [head] = node.children
    if (target.number !== undefined && head?.type === 'numberingPhrase')
      head.children = caption(target, hasTitle ? head.children : [])
    page.mark(target, node)
  }
}
