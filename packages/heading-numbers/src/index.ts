import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors, type Found, key} from './collect.js'
import {findToc, hiddenMarks, Toc} from './remark-toc.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

/** Numbers headings and appendices. */
export default function remarkHeadingNumbers(this: Processor): Transform | undefined {
  const tocOptions = findToc(this)
  const exit = {...syntax.fromMarkdown?.exit, ...(tocOptions && hiddenMarks)}
  return register(this, {
    name: 'heading-numbers',
    kinds: {
      [key]: {format: '1.1.1', counting: 'outline', term: 'section', topTerm: 'chapter'},
      parts: {format: 'I', formats: {article: 'I', book: 'I'}, term: 'part'}
    },
    syntax: {...syntax, fromMarkdown: {exit}},
    phases(page) {
      const found: Found[] = []
      let toc: Toc | undefined
      return {
        configure() {
          toc = tocOptions && new Toc(page, tocOptions)
        },
        collect: collectors(page, found, (node) => toc?.isTitle(node) ?? false),
        link: () => toc?.link(found),
        render: () => render(page, found),
        hints: {braces: ({parent}) => parent?.type === 'heading'}
      }
    }
  })
}
