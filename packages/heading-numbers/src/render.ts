import {caption, numberLead, type Page, propertiesOf, type Target} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  // All or none: a host that slugs the rest would not know which slugs are taken.
  const alwaysId = found.some(({target}) => target.number !== undefined || target.linked)

  const lastTop = found.findLastIndex(
    ({target}) => target.counter && target.item.depth && target.level === 1
  )
  const idle = lastTop < 0 ? undefined : found.slice(lastTop + 1).find(({appendix}) => appendix)
  if (idle) {
    const reason = `Unexpected \`::appendix\` with no top-level heading after it; use fewer \`#\`, or set \`topLevel: ${idle.node.depth}\``
    page.warn('invalid-setting', reason, idle.appendix)
  }

  for (const {node, target, bracket} of found) {
    const {number} = target
    if (!target.item.depth) node.children = caption(target, node.children)
    else if (number !== undefined) {
      const shown = inTemplate(target, number)
      const lead = numberLead(shown, page.language)
      // `Appendix A—Data`
      if (shown !== number && /\S[–—]$/.test(shown)) lead.length = 1
      node.children = node.children.length > 0 ? [...lead, ...node.children] : lead.slice(0, 1)
    }
    // On a page that uses no heading's id, `[#id]` is left to the host.
    const last = node.children.at(-1)
    if (bracket && !alwaysId && last?.type === 'text') last.value += bracket
    else page.mark(target, node, {alwaysId})
    if (node.data?.numberingDecorative) propertiesOf(node).dataDecorative = true
  }
}

/** `Appendix A:` for `A`, if the table `std` has such a template. References keep the bare number. */
function inTemplate({language, level, wording}: Target, number: string): string {
  const key = wording.term === 'appendix' ? 'appendix' : `level${level}`
  const template = language.word(`${key}/heading`)
  if (!template?.includes('{number}')) return number
  return template.replace('{number}', () => number.replace(/\.$/, ''))
}
