import {numberSpan, type Page, propertiesOf, text} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: Iterable<Found>): void {
  for (const {node, list, target} of found) {
    page.mark(target, node)
    if (target.marker === undefined) continue

    // Inline, as the stylesheet is optional and the browser's marker would be a second number.
    Object.assign(propertiesOf(list), {
      className: ['numbering-list'],
      style: 'list-style-type:none'
    })
    const marker = numberSpan(target.marker, page.language)
    const [first] = node.children
    if (first?.type === 'paragraph') first.children.unshift(marker, text(' '))
    else node.children.unshift({type: 'paragraph', children: [marker]})
  }
}
