import {numberLead, type Page, propertiesOf, type Target} from '@remark-numbering/core'
import type {List} from 'mdast'
import {type Found, lineKey} from './collect.js'

export function render(page: Page, found: Iterable<Found>): void {
  for (const {node, list, target} of found) {
    page.mark(target, node)
    if (node === list.children[0]) hintAtFormat(page, target, list)
    if (target.marker === undefined) continue

    // Our classes replace those that GFM would give the list.
    if (node === list.children[0]) {
      const hasTasks = list.children.some(({checked}) => typeof checked === 'boolean')
      const className = target.key === lineKey ? 'numbering-line-list' : 'numbering-list'
      propertiesOf(list).className = [className, ...(hasTasks ? ['contains-task-list'] : [])]
    }
    // Inline, as the stylesheet is optional and the browser's marker would be a second number.
    propertiesOf(list).style = 'list-style-type:none'
    const lead = numberLead(target.marker, page.language)
    const [first] = node.children
    if (first?.type === 'paragraph') first.children.unshift(...lead)
    else node.children.unshift({type: 'paragraph', children: lead.slice(0, 1)})
  }
}

function hintAtFormat(page: Page, {item, counter}: Target, at: List): void {
  if (!item.held || counter || item.number || (item.format ?? 'none') === 'none') return
  const reason = `Unexpected \`lists=${item.format}\`, which has no counter; write a format such as \`lists="(i)"\`, or \`none\``
  page.hint('ignored-attribute', reason, at)
}
