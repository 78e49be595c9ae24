// Docusaurus turns a local image into JSX in place, with its file's size and none of its properties.
import type {Image, Root} from 'mdast'
import type {MdxJsxTextElement} from 'mdast-util-mdx'
import {visit} from 'unist-util-visit'

type Properties = NonNullable<NonNullable<Image['data']>['hProperties']>

const noted = new WeakMap<Root, Map<Image | MdxJsxTextElement, Properties>>()

export function noteImageSizes(): (tree: Root) => undefined {
  return (tree) => {
    const images = new Map<Image, Properties>()
    visit(tree, 'image', (node) => {
      const properties = node.data?.hProperties ?? {}
      if (properties.width ?? properties.height ?? properties.style) images.set(node, properties)
    })
    noted.set(tree, images)
  }
}

export function restoreImageSizes(): (tree: Root) => undefined {
  return (tree) => {
    for (const [node, properties] of noted.get(tree) ?? [])
      if (node.type === 'mdxJsxTextElement') resize(node, properties)
  }
}

function resize(node: MdxJsxTextElement, {width, height}: Properties): void {
  void node, width, height
}
