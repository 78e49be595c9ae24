import type {Page} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  for (const {node, target} of found) page.mark(target, node)
}
