import {isBlank} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'

export type Element = MdxJsxFlowElement | MdxJsxTextElement

export function isElement(node: Nodes): node is Element {
  return node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement'
}

/** The elements of a block that is nothing else. MDX may wrap them in a paragraph. */
export function elementsOf(node: Nodes): Element[] {
  const nodes: Nodes[] = node.type === 'paragraph' ? node.children : [node]
  const content = nodes.filter((child) => !isBlank(child))
  return content.every(isElement) ? content : []
}

/** A prop's value, if it is a plain string. */
export function propOf({attributes}: Element, name: string): string | undefined {
  const value = attributes.find((prop) => 'name' in prop && prop.name === name)?.value
  return typeof value === 'string' ? value : undefined
}
