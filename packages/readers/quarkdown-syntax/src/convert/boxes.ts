import {capitalized, type Page, text} from '@remark-numbering/core'
import type {Blockquote, Nodes, PhrasingContent, RootContent} from 'mdast'
import type {ContainerDirective} from 'mdast-util-directive'
import {Arguments} from '../read/arguments.js'
import type {Head} from '../read/head.js'
import type {BlockCall} from '../syntax/index.js'
import {containerDirective} from './directives.js'

const marker = /^(?:(Note|Tip|Warning|Important):|\[!(NOTE|TIP|WARNING|IMPORTANT)\])\s*/

/** Typed quotes and `.todo`. Their titles wait until the page's language is known. */
export class Boxes {
  readonly #untitled: Array<{title: PhrasingContent[]; term: string; english: string}> = []

  constructor(readonly page: Page) {}

  fromQuote(quote: Blockquote): ContainerDirective | undefined {
    const [paragraph] = quote.children
    const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
    if (paragraph?.type !== 'paragraph' || first?.type !== 'text') return undefined
    const match = marker.exec(first.value)
    const type = (match?.[1] ?? match?.[2])?.toLowerCase()
    if (!match || !type) return undefined

    first.value = first.value.slice(match[0].length)
    if (!first.value) paragraph.children.shift()
    if (paragraph.children[0]?.type === 'break') paragraph.children.shift()
    const body = quote.children.slice(paragraph.children.length > 0 ? 0 : 1)
    return this.#box(type, type, capitalized(type), body, quote)
  }

  todo(head: Head, call: BlockCall, body: RootContent[]): ContainerDirective {
    const typed = new Arguments(this.page, head, ['body'], call).text('body')
    const first: RootContent[] = typed
      ? [{type: 'paragraph', children: this.page.parseInline(typed, call)}]
      : []
    return this.#box('warning', 'todo', 'To do', [...first, ...body], call)
  }

  #box(
    type: string,
    term: string,
    english: string,
    body: RootContent[],
    at: Nodes
  ): ContainerDirective {
    const title = [text(english)]
    this.#untitled.push({title, term, english})
    return containerDirective('box', {type}, title, body, at)
  }

  translate(): void {
    for (const {title, term, english} of this.#untitled)
      title[0] = text(this.page.language.word(term) ?? english)
  }
}
