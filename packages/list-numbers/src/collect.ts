import {
  type Collectors,
  closest,
  type IdMark,
  type Item,
  idMarkOf,
  isBlank,
  type Page,
  type Target
} from '@remark-numbering/core'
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
      const takeMark = (): IdMark | undefined => {
        const [paragraph] = node.children
        return paragraph?.type === 'paragraph' ? page.takeId(paragraph) : undefined
      }
      if (page.isNumbered(key)) add()
      const early = found.has(node) && endsInFormula(node) ? takeMark() : undefined

      // Afterwards, so that a figure that is the whole paragraph has the id first.
      return () => {
        const mark = early ?? takeMark()
        if (!mark) return
        const {id, classes, number} = page.readAttributes(mark, ['number'], node)
        Object.assign(item, {id, classes, number})
        if ((id ?? classes ?? number) !== undefined && !found.has(node)) add()
      }
    }
  }
}

/** The formula would take the id after it, and become an equation. */
function endsInFormula({children: [first]}: ListItem): boolean {
  if (first?.type !== 'paragraph') return false
  const last = first.children.findLast((node) => !isBlank(node) && !idMarkOf(node))
  return String(last?.type) === 'inlineMath'
}
