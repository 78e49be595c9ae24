// The few HTML tags that are markup in a caption or a title. They become nodes of ours, so they
// show in pipelines that drop raw HTML, and can be copied into references and lists.
import type {Nodes, PhrasingContent} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {codes} from 'micromark-util-symbol'
import type {Extension, State} from 'micromark-util-types'
import {limits} from '../limits.js'
import {phrase, text} from '../tree/nodes.js'
import {onlyWhere} from './peek.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingTag: 'numberingTag'
  }
}

const tag = /^<(?:(\/?)(su[bp]|[ib]|em|strong|code|kbd)\s*|br\s*\/?)>/i

/** The name of a JSX element that is one of these tags. */
export function jsxTagName(node: Nodes): string | undefined {
  const {type, name, attributes} = node as {type: string; name?: string; attributes?: unknown[]}
  const isBare = type === 'mdxJsxTextElement' && attributes?.length === 0
  return isBare && name === name?.toLowerCase() && tag.test(`<${name}>`) ? name : undefined
}

/** Makes an element of each pair of tags among siblings. All other HTML is left as it is. */
export function pairTags<Node extends Nodes>(
  nodes: readonly Node[]
): Array<Node | PhrasingContent> {
  const result: Array<Node | PhrasingContent> = []
  const open: Array<{name: string; index: number}> = []
  for (const node of nodes) {
    const [all, slash, typed] = (node.type === 'html' && tag.exec(node.value)) || []
    const name = typed?.toLowerCase()
    const last = open.at(-1)
    if (all && !name) result.push({type: 'break'})
    else if (slash && last && last.name === name) {
      open.pop()
      result.push(phrase(last.name, {}, result.splice(last.index).slice(1) as PhrasingContent[]))
    } else {
      if (name && !slash && open.length < limits.blockNesting)
        open.push({name, index: result.length})
      result.push(node)
    }
  }
  return result
}

/** Inline content as a caption or a title has it: `<sup>` and its like are markup, other HTML is text. */
export function asTitle(nodes: readonly PhrasingContent[]): PhrasingContent[] {
  return pairTags(nodes).map((node) => {
    if (node.type === 'html') return text(node.value)
    if ('children' in node) node.children = asTitle(node.children)
    return node
  })
}

/** Reads these tags where HTML and JSX are turned off. */
export const tagSyntax: Extension = {
  text: {
    [codes.lessThan]: onlyWhere((ahead) => tag.test(ahead), {
      tokenize(effects, ok, nok) {
        const inside: State = (code) => {
          if (code === codes.eof) return nok(code)
          effects.consume(code)
          if (code !== codes.greaterThan) return inside
          effects.exit('numberingTag')
          return ok
        }
        effects.enter('numberingTag')
        return inside
      }
    })
  }
}

export const tagFromMarkdown: FromMarkdownExtension = {
  enter: {
    numberingTag(token) {
      this.enter({type: 'html', value: this.sliceSerialize(token)}, token)
      this.exit(token)
    }
  }
}
