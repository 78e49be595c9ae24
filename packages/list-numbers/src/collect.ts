import {
  type Collectors,
  closest,
  type IdMark,
  type Item,
  idMarkOf,
  isBlank,
  type Page,
  type Place,
  type Target
} from '@remark-numbering/core'
import type {List, ListItem, Nodes} from 'mdast'

export const key = 'lists'
/** The lines of code have this key too. */
export const lineKey = 'lineNumbers'

export interface Found {
  node: ListItem
  list: List
  target: Target
}

const isBlock = ({data}: Nodes): boolean => data?.numberingLists !== undefined
const setsFormat = ({data}: Nodes): boolean => data?.numberingLists?.format !== undefined

export function collectors(page: Page, found: Map<Nodes, Found>): Collectors {
  const withLines = new Set<Nodes>()

  /** A block's lines run on through all of its lists. */
  function lineOf(block: Nodes): Item {
    const first = withLines.has(block) ? undefined : 1
    withLines.add(block)
    const parent = page.targetOf(block)
    return {key: lineKey, term: 'line', format: '1', parent, held: true, first}
  }

  function itemOf(place: Place<ListItem>, list: List, block: Nodes | undefined): Item {
    const {node, index} = place
    const first = index === 0 ? (list.start ?? 1) : node.data?.numberingRestart ? 1 : undefined
    const format = block && closest(place, setsFormat)?.node.data?.numberingLists?.format
    // A block with a format of its own starts at that format's first level.
    const around = closest(place, (ancestor) => found.has(ancestor) || setsFormat(ancestor))
    const above = around && found.get(around.node)?.target
    if (above?.key === key) return {key, format, first, parent: above}
    const parent = block && page.targetOf(block)
    return {key, format, first, parent, ...(parent && {held: true})}
  }

  return {
    listItem(node, place) {
      const list = place.parent?.node
      const block = closest(place, isBlock)?.node
      const isLine = block?.data?.numberingLists?.areLines
      if (list?.type !== 'list' || !(list.ordered || isLine)) return undefined

      const item = isLine ? lineOf(block) : itemOf(place, list, block)
      const add = (): void => {
        found.set(node, {node, list, target: page.add(item, node)})
      }
      const takeMark = (): IdMark | undefined => {
        const [paragraph] = node.children
        return paragraph?.type === 'paragraph' ? page.takeId(paragraph) : undefined
      }
      if (item.format === undefined ? page.isNumbered(key) : item.format !== 'none') add()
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
