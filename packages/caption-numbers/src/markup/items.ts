// What figures in the author's own HTML and JSX have in common.
import {block, type Item, type Page, type Target} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'
import {asPartOf} from '../figures.js'

/** The element that holds the caption, by the element that it captions. */
export const captionNames = new Map([
  ['figure', 'figcaption'],
  ['table', 'caption']
])

const pictures = ['image', 'imageReference', 'img', 'picture', 'svg', 'video', 'iframe', 'canvas']

export interface Markup {
  name: string
  id: string | undefined
  classes: string
  title: PhrasingContent[]
  /** The tags and the types of the nodes in it. */
  holds: ReadonlySet<string>
}

export function itemOf({name, id, classes, title, holds}: Markup, whole: Target | undefined): Item {
  const has = (className: string): boolean => classes.split(/\s+/).includes(className)
  const item = {
    key: keyOf(name, holds),
    id: id || undefined,
    title,
    counted: !has('unnumbered'),
    listed: !has('unlisted')
  }
  if (!whole) return item
  // A table's own caption in a figure is no part of it.
  return name === 'table' ? {...item, counted: false, listed: false} : asPartOf(whole, item)
}

function keyOf(name: string, holds: ReadonlySet<string>): string {
  if (name === 'table') return 'tables'
  if (pictures.some((picture) => holds.has(picture))) return 'figures'
  if (holds.has('table')) return 'tables'
  return holds.has('pre') ? 'code' : 'figures'
}

/** The attributes that a target's element gets, and any anchor that its host needs in it. */
export function marksOf(
  page: Page,
  target: Target
): {attributes: Array<[string, string]>; anchors: RootContent[]} {
  const model = block('figure', {}, [])
  page.mark(target, model)
  const {id, dataKind, dataNumber} = model.data?.hProperties ?? {}
  const attributes = Object.entries({id, 'data-kind': dataKind, 'data-number': dataNumber})
  return {
    attributes: attributes.filter(
      (entry): entry is [string, string] => typeof entry[1] === 'string'
    ),
    anchors: model.children
  }
}
