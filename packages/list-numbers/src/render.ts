import {numberLead, type Page, propertiesOf} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: Iterable<Found>): void {
  for (const {node, list, target} of found) {
    page.mark(target, node)
    if (target.marker === undefined) continue

    // Our classes replace those that GFM would give the list.
    if (node === list.children[0]) {
      const hasTasks = list.children.some(({checked}) => typeof checked === 'boolean')
      propertiesOf(list).className = ['numbering-list', ...(hasTasks ? ['contains-task-list'] : [])]
    }
    // Inline, as the stylesheet is optional and the browser's marker would be a second number.
    propertiesOf(list).style = 'list-style-type:none'
    const lead = numberLead(target.marker, page.language)
    const [first] = node.children
    if (first?.type === 'paragraph') first.children.unshift(...lead)
    else node.children.unshift({type: 'paragraph', children: lead.slice(0, 1)})
  }
}
