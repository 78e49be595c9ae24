// Small helpers for HTML trees.
import type {Element, ElementContent, Nodes, Properties} from 'hast'
import {visit} from 'unist-util-visit'

export function element(
  tagName: string,
  properties: Properties,
  content: ElementContent[] | string = []
): Element {
  const children = typeof content === 'string' ? [{type: 'text' as const, value: content}] : content
  return {type: 'element', tagName, properties, children}
}

const classesOf = ({properties}: Element): string[] =>
  [properties.className ?? []].flat().map(String)

export function hasClass(node: Nodes, name: string): boolean {
  return node.type === 'element' && classesOf(node).includes(name)
}

export function addClass(node: Element, name: string): void {
  node.properties.className = [...classesOf(node), name]
}

export function findAll(tree: Nodes, test: (node: Element) => boolean): Element[] {
  const found: Element[] = []
  visit(tree, 'element', (node) => void (test(node) && found.push(node)))
  return found
}

/** KaTeX writes each formula twice, and its MathML is left out. */
export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value
  return 'children' in node && !hasClass(node, 'katex-mathml')
    ? node.children.map(textOf).join('')
    : ''
}
