import {type Page, span, type Target, text} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'
import {summaryOf} from './fold.js'
import {type Head, headOf} from './head.js'

/** Gives the function that puts a block's head and end around a body. */
export function frameOf(
  page: Page,
  target: Target,
  head: Head,
  title: PhrasingContent[]
): (body: RootContent[]) => RootContent[] {
  const words = headOf(page, target, head, title)
  const ended = (nodes: RootContent[]): RootContent[] =>
    target.item.term === 'proof' && nodes.length > 0 ? withEndMark(nodes) : nodes
  return (body) =>
    head.isFolded
      ? [summaryOf(words), ...ended(body)]
      : ended(withHead(body, words, page.language.word('theorem/end') ?? '. '))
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
