import {caption, type Page, phrase, propertiesOf} from '@remark-numbering/core'
import type {Paragraph, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Found} from './figures.js'

export function render(page: Page, found: readonly Found[]): void {
  for (const {figure, figcaption, target} of found) {
    const children = caption(target, visibleToCitations(figcaption.children))
    // A paragraph, because the hosts' search indexes skip nodes that they do not know.
    const line: Paragraph = {type: 'paragraph', children, data: figcaption.data}
    const at = figure.children.indexOf(figcaption)
    if (children.length > 0) figure.children[at] = line
    else figure.children.splice(at, 1)

    const table = figure.children.find(({type}) => type === 'table')
    if (table && children.length > 0) propertiesOf(table).ariaLabel ??= toText(children)
    page.mark(target, figure)
  }
}

/** `rehype-citation` looks only into some elements, and `figcaption` is none of them. */
function visibleToCitations(title: PhrasingContent[]): PhrasingContent[] {
  const mayCite = title.some((node) => node.type === 'text' && /(?:^|[\s[;-])@\S/.test(node.value))
  return mayCite ? [phrase('span', {}, title)] : title
}
