import {type Collectors, closest, type Page, partsOf, type Target} from '@remark-numbering/core'
import type {Heading, Nodes} from 'mdast'

export const key = 'headings'

export interface Found {
  node: Heading
  target: Target
  /** The `::appendix` between the heading before and this one. */
  appendix: Nodes | undefined
}

/** A heading in one of these belongs to it, not to the page's outline. */
const asides = new Set(['blockquote', 'listItem', 'footnoteDefinition', 'numberingBlock'])

export function collectors(page: Page, found: Found[]): Collectors {
  let appendix: Nodes | undefined
  return {
    heading(node, place) {
      const mark = page.takeId(node, () => true)
      const earlierId = node.data?.hProperties?.id
      const listed =
        !node.data?.numberingDecorative && !closest(place, ({type}) => asides.has(type))
      const target = page.add(
        {
          key,
          id: mark?.id ?? (typeof earlierId === 'string' && earlierId ? earlierId : undefined),
          title: node.children,
          depth: node.depth,
          counted: listed && !mark?.unnumbered,
          listed
        },
        node
      )
      found.push({node, target, appendix})
      appendix = undefined
    },
    '::appendix'(node, place) {
      const {title} = partsOf(node)
      page.startAppendix(key)
      appendix = node
      if (title.length === 0) return page.remove(place)
      page.warn(
        'invalid-setting',
        'Unexpected label on `::appendix`; put the title in a heading under it',
        node
      )
      page.replace(place, {type: 'paragraph', children: title})
    }
  }
}
