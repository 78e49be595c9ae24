// The calls that are another spelling of inline content.
import {type Page, phrase} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {Arguments} from '../read/arguments.js'
import type {Head} from '../read/head.js'
import {displayMath, inlineMath, mathParameters} from './elements.js'

/** The CSS for each value of the arguments that HTML has no element for. */
const styles: Record<string, Record<string, string>> = {
  size: {
    tiny: 'font-size:50%',
    small: 'font-size:75%',
    normal: 'font-size:100%',
    medium: 'font-size:125%',
    large: 'font-size:150%',
    larger: 'font-size:200%',
    huge: 'font-size:300%'
  },
  decoration: {
    underline: 'text-decoration:underline',
    overline: 'text-decoration:overline',
    underoverline: 'text-decoration:underline overline',
    strikethrough: 'text-decoration:line-through',
    all: 'text-decoration:underline overline line-through'
  },
  case: {
    uppercase: 'text-transform:uppercase',
    lowercase: 'text-transform:lowercase',
    capitalize: 'text-transform:capitalize'
  },
  variant: {normal: 'font-variant:normal', smallcaps: 'font-variant:small-caps'}
}

const textParameters = ['text', 'weight', 'style', 'script', 'url', ...Object.keys(styles)]

function styledText(given: Arguments): RootContent[] {
  let children = given.page.parseInline(given.text('text') ?? '', given.at)
  const url = given.text('url')
  if (url !== undefined) children = [{type: 'link', url: url || toText(children), children}]
  if (given.keyword('weight', ['normal', 'bold']) === 'bold')
    children = [{type: 'strong', children}]
  if (given.keyword('style', ['normal', 'italic']) === 'italic')
    children = [{type: 'emphasis', children}]
  const script = given.keyword('script', ['sub', 'sup'])
  const style = Object.entries(styles)
    .flatMap(([name, values]) => values[given.keyword(name, Object.keys(values)) ?? ''] ?? [])
    .join(';')
  return script || style ? [phrase(script ?? 'span', style ? {style} : {}, children)] : children
}

/** What `.text`, `.codespan` or `.math` stands for. Only where `mayBeBlock` is math a block. */
export function toPhrase(
  page: Page,
  head: Head,
  at: Nodes,
  mayBeBlock: boolean
): RootContent[] | undefined {
  if (head.name === 'text') return styledText(new Arguments(page, head, textParameters, at))
  if (head.name === 'codespan') {
    const value = new Arguments(page, head, ['text'], at).text('text') ?? ''
    return [{type: 'inlineCode', value, position: at.position}]
  }
  if (head.name !== 'math') return undefined
  const given = new Arguments(page, head, mathParameters, at)
  const [value, id] = [given.text('content') ?? '', given.id()]
  if (mayBeBlock && (given.flag('block') || id)) return [displayMath(value, id, at)]
  if (id) page.hint('stray-id', 'Unexpected `ref` on math that cannot be a block here', at)
  return [inlineMath(value, at)]
}
