import type {RootContent} from 'mdast'
import type {Placeholders} from './placeholders.js'
import type {TargetRecord} from './record.js'

/**
 * A fresh copy of a target's body. On its own page that is rendered already; a body from another
 * page still has its placeholders.
 */
export function copyBody(placeholders: Placeholders, target: TargetRecord): RootContent[] {
  const isForeign = target.chapter !== undefined
  const copy = (node: RootContent): RootContent[] => {
    // Another page's notes and variables are not in scope here.
    if (isForeign && /^(?:footnoteReference|mdx\w+Expression)$/.test(node.type)) return []
    if (node.type === 'definition' || node.type === 'footnoteDefinition') return []
    const resolved = isForeign && placeholders.resolve(node, {inLink: false, titleOf: target})
    if (resolved) return resolved

    const {children, position: _, ...rest} = node as RootContent & {children?: RootContent[]}
    const twin = structuredClone(rest) as RootContent
    delete twin.data?.hProperties?.id
    if (!children) return [twin]
    const content = children.flatMap(copy)
    const isOutOfScope = isForeign && /^(?:linkReference|mdxJsx)/.test(node.type)
    return isOutOfScope ? content : [{...twin, children: content} as RootContent]
  }
  return (target.item.body ?? []).flatMap(copy)
}
