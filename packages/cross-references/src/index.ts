import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {hintAtAttributes, hints} from './hints.js'
import {HtmlReferences} from './in-html.js'
import {TypedMentions} from './mentions/hint.js'
import {collectors, resolvers} from './resolve.js'
import {syntax} from './syntax.js'

/** Resolves `:ref[id]` and `[](#id)`. */
export default function remarkCrossReferences(this: Processor): Transform | undefined {
  return register(this, {
    name: 'cross-references',
    syntax,
    phases(page) {
      const html = new HtmlReferences(page)
      const mentions = new TypedMentions(page)
      return {
        collect: {
          ...collectors,
          text: mentions.see,
          image: mentions.see,
          html(node, place) {
            html.see(node)
            mentions.see(node, place)
          },
          mdxJsxFlowElement: (node) => hintAtAttributes(page, node),
          mdxJsxTextElement: (node) => hintAtAttributes(page, node)
        },
        resolve: resolvers(page),
        link: () => html.link(),
        render: () => mentions.hint(),
        finish: () => html.write(),
        hints: hints(page)
      }
    }
  })
}
