import {type Page, phrase, text} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Attributes} from '../../read/attributes.js'
import {type IsSet, takeIsHidden} from '../../read/conditions.js'
import type {Typed} from '../../syntax/nodes.js'

export function convertScript(page: Page, node: Typed<'pandocScript'>): PhrasingContent[] {
  const {value, position} = node
  const content = page.parseInline(value.slice(1, -1), node)
  return [{...phrase(value.startsWith('~') ? 'sub' : 'sup', {}, content), position}]
}

/** How many nodes and characters back a span's opening bracket is looked for. */
const reach = 5000

/**
 * Makes a span of the `[words]` that end some nodes, and takes them off. Nothing, if they do not end so.
 */
export function takeSpan(
  before: RootContent[],
  attributes: Attributes,
  isSet: IsSet
): PhrasingContent[] | undefined {
  const content = takeBracketed(before as PhrasingContent[])
  if (!content) return undefined
  if (takeIsHidden(attributes, isSet)) return []
  const {id, classes, values} = attributes
  const properties = {
    id,
    className: classes.length > 0 ? classes : undefined,
    ...Object.fromEntries([...values].filter(([key]) => /^(?:lang|dir|title)$/.test(key)))
  }
  return [phrase('span', properties, content)]
}

function takeBracketed(nodes: PhrasingContent[]): PhrasingContent[] | undefined {
  const last = nodes.at(-1)
  if (last?.type !== 'text' || !last.value.endsWith(']')) return undefined
  let depth = 0
  let left = reach
  for (let index = nodes.length - 1; index >= 0 && left-- > 0; index--) {
    const node = nodes[index]
    if (node?.type !== 'text') continue
    for (let at = node.value.length - 1; at >= 0 && left-- > 0; at--) {
      depth += Number(node.value[at] === ']') - Number(node.value[at] === '[')
      if (depth > 0) continue
      last.value = last.value.slice(0, -1)
      const content = [text(node.value.slice(at + 1)), ...nodes.splice(index + 1)]
      node.value = node.value.slice(0, at)
      return content
    }
  }
  return undefined
}
