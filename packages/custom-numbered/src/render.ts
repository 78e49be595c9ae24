import {type Page, propertiesOf, type Resolvers, span, text} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Collected} from './collect.js'
import {moveIdInside, summaryOf} from './fold.js'
import {headOf, listedAs, namedByOriginal} from './head.js'
import {numberText} from './inline.js'
import {type Restatement, repeatBodies} from './restate.js'

export function resolvers(page: Page, {numbers}: Collected): Resolvers {
  return {
    numberingOf: ({value}, {titleOf}) => titleOf && namedByOriginal(page, titleOf, value, true),
    numberingHead: ({value, typed}, {titleOf}) => titleOf && listedAs(page, titleOf, value, typed),
    ':number'(node) {
      const target = numbers.get(node)
      if (target) return numberText(target)
      return 'value' in node ? [text(String(node.value))] : undefined
    }
  }
}

export function render(page: Page, {blocks}: Collected): void {
  const restatements: Restatement[] = []
  for (const {node, target, head} of blocks.values()) {
    if (head) {
      const words = headOf(page, target, head)
      const frame = (body: RootContent[]): RootContent[] => {
        const ended = (nodes: RootContent[]): RootContent[] =>
          target.item.term === 'proof' && nodes.length > 0 ? withEndMark(nodes) : nodes
        return head.isFolded
          ? [summaryOf(words), ...ended(body)]
          : ended(withHead(body, words, page.language.word('theorem/end') ?? '. '))
      }
      // The first child held the title. The array stays as it is, for any block that restates this.
      const body = node.children.slice(1)
      const {original} = target
      if (original && target.item.follows?.repeats) {
        propertiesOf(node).dataBlock = original.item.term ?? target.item.term
        if (body.length === 0 && target.item.follows.attribute === 'restates')
          restatements.push({node, original, frame})
      }
      node.children = frame(body)
    }
    // Last, as a host may add an anchor to the children.
    page.mark(target, node)
  }
  repeatBodies(page, restatements)
  for (const {node, head} of blocks.values()) if (head?.isFolded) moveIdInside(node)
}

/** The head runs into the first paragraph, or stands above anything else. */
function withHead(body: RootContent[], head: PhrasingContent[], end: string): RootContent[] {
  const [first, ...rest] = body
  return first?.type === 'paragraph'
    ? [{...first, children: [...head, text(end), ...first.children]}, ...rest]
    : [{type: 'paragraph', children: [...head, text(end.trimEnd())]}, ...body]
}

function withEndMark(body: RootContent[]): RootContent[] {
  const mark = span('∎', {className: ['numbering-qed']})
  const last = body.at(-1)
  return last?.type === 'paragraph'
    ? body.with(-1, {...last, children: [...last.children, text(' '), mark]})
    : [...body, {type: 'paragraph', children: [mark]}]
}
