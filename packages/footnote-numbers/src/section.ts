// Finds the parts of `remark-rehype`'s footnotes, which other plugins may have wrapped or added to.
import type {Element, Parents, Root} from 'hast'
import {EXIT, SKIP, visit} from 'unist-util-visit'

export interface Section {
  /** The heading, and what other plugins have put around it. */
  head: Element[]
  list: Element
  items: Element[]
}

export function findSection(tree: Root): Section | undefined {
  // It is made last in the root, but an unclosed HTML element or a layout may take it in.
  const section = find(tree, ({properties}) => 'dataFootnotes' in properties, 'end')
  const list = section && find(section, ({tagName}) => tagName === 'ol', 'start')
  if (!section || !list) return undefined

  const head: Element[] = []
  const items: Element[] = []
  visit(section, 'element', (node) => (node === list ? SKIP : void head.push(node)))
  // An HTML parser repeats an unclosed `<b>` between the items, and around them.
  visit(list, 'element', (node) => {
    if (node.tagName !== 'li') return undefined
    items.push(node)
    return SKIP
  })
  return {head, list, items}
}

function find(
  tree: Parents,
  test: (node: Element) => boolean,
  from: 'start' | 'end'
): Element | undefined {
  let found: Element | undefined
  const check = (node: Element): typeof EXIT | undefined => {
    if (test(node)) found = node
    return found && EXIT
  }
  visit(tree, 'element', check, from === 'end')
  return found
}
