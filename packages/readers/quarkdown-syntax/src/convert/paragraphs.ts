import {isBlank, text} from '@remark-numbering/core'
import type {Nodes, Paragraph, PhrasingContent, RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'

/** Lifts the blocks that calls inserted out of a paragraph. */
export function liftBlocks(paragraph: Paragraph, blocks: WeakSet<Nodes>): RootContent[] {
  if (!paragraph.children.some((node) => blocks.has(node))) return [paragraph]
  const result: RootContent[] = []
  let open: Paragraph | undefined
  for (const node of paragraph.children) {
    if (blocks.has(node)) {
      result.push(node)
      open = undefined
    } else if (open) open.children.push(node)
    else if (!isBlank(node)) {
      open = {type: 'paragraph', children: [node], position: paragraph.position}
      result.push(open)
    }
  }
  return result
}

export function inlineOf(blocks: RootContent[]): PhrasingContent[] {
  return blocks.flatMap((node, index) => [
    ...(index > 0 ? [text(' ')] : []),
    ...(node.type === 'paragraph' ? node.children : [text(toText(node))])
  ])
}

/** Braces let a call stand within a word, as in `H{.text {2} script:{sub}}O`. */
export function dropTightBraces(nodes: RootContent[]): RootContent[] {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'quarkdownInlineCall' || !node.value.includes('{')) continue
    const [before, after] = [nodes[index - 1], nodes[index + 1]]
    if (before?.type !== 'text' || after?.type !== 'text') continue
    // After a space or a colon, they hold another call's argument.
    if (!/(?:^|[^\s:])\{$/.test(before.value.slice(-2)) || !after.value.startsWith('}')) continue
    before.value = before.value.slice(0, -1)
    after.value = after.value.slice(1)
  }
  return nodes
}
