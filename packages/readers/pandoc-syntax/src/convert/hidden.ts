import type {RootContent} from 'mdast'
import {readAttributes} from '../read/attributes.js'
import {type IsSet, isConditional, takeIsHidden} from '../read/conditions.js'
import type {Div} from './nesting.js'

type Blocks = Array<RootContent | Div>

/** Leaves out the blocks that are not for HTML. A div that only held a condition gives its content. */
export function withoutHidden(nodes: Blocks, isSet: IsSet): Blocks {
  return nodes.flatMap((node): Blocks => {
    if (node.type === 'pandocMetadata') return []
    if (node.type === 'code') {
      const info = node.data?.pandocInfo ?? ''
      const attributes = readAttributes(info.slice(info.indexOf('{')))
      return attributes && takeIsHidden(attributes, isSet) ? [] : [node]
    }
    if (node.type !== 'div') return [node]

    const {attributes} = node
    const hadCondition = isConditional(attributes)
    if (takeIsHidden(attributes, isSet)) return definitionsIn(node)
    node.children = withoutHidden(node.children, isSet)
    return hadCondition && !attributes.id && attributes.classes.length === 0
      ? node.children
      : [node]
  })
}

/** They show nothing by themselves, and the rest of the page may use them. */
function definitionsIn(node: RootContent | Div): Blocks {
  if (node.type === 'div') return node.children.flatMap(definitionsIn)
  return node.type === 'definition' || node.type === 'footnoteDefinition' ? [node] : []
}
