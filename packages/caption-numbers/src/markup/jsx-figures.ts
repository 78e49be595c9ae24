import {caption, label, type Phases, type Place, type Target, text} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Figures} from '../figures.js'
import {captionNames, itemOf, marksOf} from './items.js'
import {type Element, isElement, propOf} from './jsx.js'

type Line = {children: PhrasingContent[]}

/** Counts and labels `<figure>` and `<table>` in JSX, and the site's own components. */
export function jsxFigures(
  figures: Figures,
  components: ReadonlyMap<string, string>
): Required<Pick<Phases, 'collect' | 'render'>> {
  const {page} = figures
  const found: Array<{node: Element; target: Target; line?: Line}> = []

  function collect(node: Element, place: Place): void {
    const name = node.name ?? ''
    const key = components.get(name)
    // A component that is a titled part has its figure already.
    if (figures.componentParts.has(node)) return
    const line = page.likeLatex && captionNames.has(name) ? captionIn(node) : undefined
    if (key === undefined && !line) return

    const typed = propOf(node, 'caption')
    const markup = {
      name,
      id: propOf(node, 'id'),
      classes: propOf(node, 'className') ?? propOf(node, 'class') ?? '',
      title: line?.children ?? (typed ? [text(typed)] : []),
      holds: new Set(key === undefined ? namesIn(node) : [])
    }
    const whole = figures.around(place)
    const item = itemOf(markup, whole)
    const target = page.add(
      key === undefined || whole ? item : {...item, key, like: 'figures'},
      node
    )
    figures.wrappers.set(node, target)
    found.push({node, target, line})
  }

  return {
    collect: {mdxJsxFlowElement: collect, mdxJsxTextElement: collect},
    render() {
      for (const {node, target, line} of found) {
        if (line) {
          const {attributes, anchors} = marksOf(page, target)
          // Docusaurus checks links only against anchors, and an id must not stand twice.
          if (anchors.length > 0)
            node.attributes = node.attributes.filter(
              (prop) => !('name' in prop) || prop.name !== 'id'
            )
          for (const [name, value] of attributes) addProp(node, name, value)
          line.children = [...(anchors as PhrasingContent[]), ...caption(target, line.children)]
        } else if (target.number !== undefined) {
          // Its title lacks a number that was typed.
          for (const prop of node.attributes)
            if ('name' in prop && prop.name === 'caption' && typeof prop.value === 'string')
              prop.value = toText(page.title(target))
          addProp(node, 'id', target.id)
          addProp(node, 'number', target.number)
          addProp(node, 'label', target.item.parent ? (target.marker ?? '') : toText(label(target)))
        }
      }
    }
  }
}

/** MDX wraps an element that shares its line with text in a paragraph. */
function childrenOf(node: Element): Nodes[] {
  return node.children.flatMap((child): Nodes[] =>
    child.type === 'paragraph' ? child.children : [child]
  )
}

function captionIn(node: Element): Line | undefined {
  const holder = childrenOf(node)
    .filter(isElement)
    .find(({name}) => name === captionNames.get(node.name ?? ''))
  const first = holder?.children[0]
  return first?.type === 'paragraph' ? first : (holder as Line | undefined)
}

function namesIn(node: Element): string[] {
  return childrenOf(node).map((child) => {
    if (child.type === 'code') return child.lang === 'mermaid' ? 'svg' : 'pre'
    return isElement(child) ? (child.name ?? '') : child.type
  })
}

/** What the author gave stays. */
function addProp({attributes}: Element, name: string, value: string): void {
  if (!attributes.some((prop) => 'name' in prop && prop.name === name))
    attributes.push({type: 'mdxJsxAttribute', name, value})
}
