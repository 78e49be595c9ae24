import {
  capitalized,
  label,
  type NumberingBlock,
  type Page,
  phrase,
  type Resolvers,
  span,
  type Target,
  text
} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'
import type {Collected, Found} from './collect.js'

export function resolvers({numbers}: Collected): Resolvers {
  return {
    ':number'(node) {
      const target = numbers.get(node)
      if (!target) return 'value' in node ? [text(String(node.value))] : undefined
      if (target.number === undefined) return []
      return [
        target.language.direction === 'rtl'
          ? span(target.number, {dir: 'auto'})
          : text(target.number)
      ]
    }
  }
}

export function render(page: Page, {blocks}: Collected): void {
  for (const {node, target, head} of blocks.values()) {
    if (head) openWithHead(node, target, head)
    if (target.item.term === 'proof') endProof(node)
    page.mark(target, node)
  }
}

/** `Theorem 1.2 (Title).` runs into the first paragraph, or stands above anything else. */
function openWithHead(
  node: NumberingBlock,
  target: Target,
  {name, title}: NonNullable<Found['head']>
): void {
  // Where the number comes first the name is lower case, but alone it starts a sentence.
  const shown =
    target.number === undefined && name === target.language.word(target.wording.term)
      ? capitalized(name)
      : name
  const head: PhrasingContent[] = [
    phrase('span', {className: ['numbering-label']}, label(target, shown))
  ]
  if (title.children.length > 0) head.push(text(' ('), ...title.children, text(')'))
  node.children.shift()

  const [first] = node.children
  if (first?.type === 'paragraph') first.children = [...head, text('. '), ...first.children]
  else node.children.unshift({type: 'paragraph', children: [...head, text('.')]})
}

function endProof(node: NumberingBlock): void {
  const mark = span('∎', {className: ['numbering-qed']})
  const last = node.children.at(-1)
  if (last?.type === 'paragraph') last.children.push(text(' '), mark)
  else node.children.push({type: 'paragraph', children: [mark]})
}
