import {type Collectors, closest, type Item, type Page, type Target} from '@remark-numbering/core'
import type {List, ListItem, Nodes} from 'mdast'

export const key = 'lists'

export interface Found {
  node: ListItem
  list: List
  target: Target
}

export function collectors(page: Page, found: Map<Nodes, Found>): Collectors {
  return {
    listItem(node, place) {
      const list = place.parent?.node
      if (list?.type !== 'list' || !list.ordered) return undefined

      const above = closest(place, (ancestor) => found.has(ancestor))
      const first =
        place.index === 0 ? (list.start ?? 1) : node.data?.numberingRestart ? 1 : undefined
      const item: Item = {key, parent: above && found.get(above.node)?.target, first}
      const add = (): void => {
        found.set(node, {node, list, target: page.add(item, node)})
      }
      if (page.isNumbered(key)) add()

      // Afterwards, so that a figure or an equation that is the whole paragraph has the id first.
      return () => {
        const [paragraph] = node.children
        const mark = paragraph?.type === 'paragraph' ? page.takeId(paragraph) : undefined
        if (!mark) return
        const {id, classes, number} = page.readAttributes(mark, ['number'], node)
        Object.assign(item, {id, classes, number})
        if ((id ?? classes ?? number) !== undefined && !found.has(node)) add()
      }
    }
  }
}
