import type {Nodes, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {limits} from '../limits.js'
import {jsxTagName, pairTags} from '../syntax/title-tags.js'
import {isComment, isExpression} from '../tree/mdx.js'
import {append, isLink, phrase, text} from '../tree/nodes.js'
import type {Placeholders} from './placeholders.js'
import type {TargetRecord} from './record.js'
import {cutStart, typedIn} from './typed-titles.js'

/**
 * Copies a title without what must not be repeated elsewhere: links, footnote calls, images, most HTML
 * and components. Placeholders stay, to be resolved where the copy is used.
 */
export function snapshotTitle(
  placeholders: Placeholders,
  nodes: readonly Nodes[],
  depth = 0
): PhrasingContent[] {
  const only = nodes.length === 1 ? nodes[0] : undefined
  if (only?.type === 'text') return [text(only.value)]
  return pairTags(nodes).flatMap((node): PhrasingContent[] => {
    if (node.type === 'text' || node.type === 'numberingId') return [text(node.value)]
    if (node.type === 'html' || node.type === 'footnoteReference' || depth > limits.treeDepth)
      return []
    if (node.type === 'break') return [text(' ')]
    if ('alt' in node) return node.alt ? [text(node.alt)] : []

    const isPlaceholder =
      placeholders.has(node) && !(node.type === 'link' && node.children.length > 0)
    if (isPlaceholder) return [node as PhrasingContent]
    if (!('children' in node))
      return isComment(node) ? [] : [{...node, position: undefined} as PhrasingContent]

    const children = snapshotTitle(placeholders, node.children, depth + 1)
    if (node.type === 'textDirective')
      return children.length > 0 ? children : [text(`:${node.name}`)]
    const tagName = node.type === 'numberingPhrase' ? node.data?.hName : jsxTagName(node)
    if (tagName) return tagName === 'br' ? [text(' ')] : [phrase(tagName, {}, children)]
    if (isLink(node) || node.type.startsWith('mdxJsx')) return children
    return [{type: node.type, children} as PhrasingContent]
  })
}

/** A title that is nothing but text, as most are, needs no resolving. */
export function plainTitleOf(target: TargetRecord): string | undefined {
  const {title = []} = target.item
  const first = title[0] ?? text('')
  return title.length <= 1 && first.type === 'text'
    ? first.value.slice(typedIn(target)?.length)
    : undefined
}

/** A fresh copy of a target's title, with its placeholders resolved. */
export function copyTitle(
  placeholders: Placeholders,
  target: TargetRecord,
  form?: 'short'
): PhrasingContent[] {
  const copy = (nodes: readonly PhrasingContent[]): PhrasingContent[] => {
    const result: PhrasingContent[] = []
    for (const node of nodes) {
      const resolved =
        node.type === 'text'
          ? [text(node.value)]
          : placeholders.resolve(node, {inLink: true, titleOf: target})
      for (const part of (resolved ?? copyOther(node)) as PhrasingContent[]) append(result, part)
    }
    return result
  }
  const copyOther = (node: PhrasingContent): PhrasingContent[] => {
    if (node.type === 'link') return []
    // Another page's variables are not in scope here.
    if (isExpression(node)) return target.origin === undefined ? [structuredClone(node)] : []
    if (node.type === 'textDirective') return [text(toText(node))]
    return 'children' in node ? [{...node, children: copy(node.children)}] : [structuredClone(node)]
  }
  if (form && target.item.short) return copy(target.item.short)
  const title = copy(target.item.title ?? [])
  cutStart(title, typedIn(target)?.length ?? 0)
  return title
}

/** A title for a reference to repeat. Its length is bounded, as every reference repeats it. */
export function quoteTitle(
  placeholders: Placeholders,
  target: TargetRecord,
  nested: boolean
): PhrasingContent[] {
  target.plainTitle ??= toText(target.item.title ?? [])
  const plainTitle = target.plainTitle.slice(typedIn(target)?.length)
  if (plainTitle.length > limits.quotedTitle)
    return [text(`${plainTitle.slice(0, limits.quotedTitle)}…`)]
  // Left unresolved, so that titles which refer to each other end.
  if (nested || plainTitleOf(target) !== undefined) return plainTitle ? [text(plainTitle)] : []
  return copyTitle(placeholders, target)
}
