import {type Page, propertiesOf, type Resolvers, span, text} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'
import type {Collected, Found} from './collect.js'
import {headOf, namedByOriginal} from './head.js'

export function resolvers(page: Page, {numbers}: Collected): Resolvers {
  return {
    numberingOf: ({value}, {titleOf}) => titleOf && namedByOriginal(page, titleOf, value, true),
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
  // Restatements last, so that the blocks within a body are complete when it is copied.
  const isRestated = ({target}: Found): number =>
    Number(Boolean(target.original && target.item.follows?.repeats))
  for (const found of [...blocks.values()].sort((a, b) => isRestated(a) - isRestated(b))) {
    const {node, target, head} = found
    if (head) {
      // The first child held the title. The array stays as it is, for any block that restates this.
      let body = node.children.slice(1)
      if (target.original && isRestated(found)) {
        propertiesOf(node).dataBlock = target.original.item.term ?? target.item.term
        if (body.length === 0) body = page.body(target.original, node).slice(1)
      }
      const end = page.language.word('theorem/end') ?? '. '
      body = withHead(body, headOf(page, target, head.name, head.title.children), end)
      node.children = target.item.term === 'proof' ? withEndMark(body) : body
    }
    // Last, as a host may add an anchor to the children.
    page.mark(target, node)
  }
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
