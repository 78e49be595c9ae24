import {numberSpan, type Page, propertiesOf, text} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  // All or none: a host that slugs the rest would not know which slugs are taken.
  const alwaysId = found.some(({target}) => target.number !== undefined || target.linked)

  const lastTop = found.findLastIndex(({target}) => target.counter && target.level === 1)
  const idle = lastTop < 0 ? undefined : found.slice(lastTop + 1).find(({appendix}) => appendix)
  if (idle) {
    const reason = `Unexpected \`::appendix\` with no top-level heading after it; use fewer \`#\`, or set \`topLevel: ${idle.node.depth}\``
    page.warn('invalid-setting', reason, idle.appendix)
  }

  for (const {node, target} of found) {
    if (target.number !== undefined) {
      const gap = node.children.length > 0 ? [text(' ')] : []
      node.children = [numberSpan(target.number, page.language), ...gap, ...node.children]
    }
    page.mark(target, node, {alwaysId})
    if (node.data?.numberingDecorative) propertiesOf(node).dataDecorative = true
  }
}
