import {isBlank, text} from '@remark-numbering/core'
import {append, type Context, limits} from '@remark-numbering/core/internal'
import type {Nodes, Paragraph, Parents, PhrasingContent, RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {keepTyped, numberDirective, takeParameters, toDirective} from './directives.js'
import {Functions} from './functions.js'
import {type Head, parseHead} from './head.js'
import {shapes} from './names.js'
import type {BlockCall, InlineCall} from './syntax.js'

interface Scope {
  /** What each `.numbered` around this place calls its number, innermost first. */
  numbers: readonly string[]
  /** The functions being inserted. */
  active: readonly string[]
  depth: number
}

/** Rewrites calls into the nodes of the directives that they mean. */
export class Converter {
  readonly #functions: Functions
  /** Blocks that a function put inside a paragraph. */
  readonly #blocks = new WeakSet<Nodes>()

  constructor(readonly context: Context) {
    this.#functions = new Functions(context)
  }

  convert(parent: Parents, scope: Scope = {numbers: [], active: [], depth: 0}): void {
    if (scope.depth > limits.treeDepth) return
    const inner = {...scope, depth: scope.depth + 1}
    const nodes = (parent.children as RootContent[]).splice(0)
    const add = (results: RootContent[]): void => {
      for (const result of results) append(parent.children as RootContent[], result)
    }

    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent
      const next = nodes[index + 1]
      if (node.type === 'quarkdownInlineCall') add(this.#inline(node, next, parent, inner))
      else if (node.type === 'quarkdownBlockCall') {
        const takesList =
          next?.type === 'list' &&
          node.children.length === 0 &&
          shapes.get(parseHead(node.head)?.name ?? '') === 'data'
        if (takesList) node.children.push(nodes[++index] as RootContent)
        add(this.#block(node, inner))
      } else {
        if ('children' in node) this.convert(node, inner)
        add(node.type === 'paragraph' ? this.#split(node) : [node])
      }
    }
  }

  #converted(children: RootContent[], scope: Scope): RootContent[] {
    const root: Parents = {type: 'root', children}
    this.convert(root, scope)
    return root.children
  }

  #block(call: BlockCall, scope: Scope): RootContent[] {
    const {context} = this
    const {page, suite} = context
    const head = parseHead(call.head) as Head
    const {name} = head
    const body = call.children

    if (this.#functions.accepted.has(call)) return []
    if (name === 'function')
      return [
        {type: 'paragraph', children: [text(call.head)], position: call.position},
        ...this.#converted(body, scope)
      ]
    if (body.length === 0 && suite.directives.has(`::${name}`))
      return [toDirective(context, head, 2, call)]

    if (!suite.directives.has(`:::${name}`)) {
      const isOwn = this.#functions.has(name)
      const reason = isOwn
        ? `Unexpected body under \`${call.head}\`, which takes none`
        : `Unexpected call \`${call.head}\`, which is outside the supported functions`
      page.warn('unknown-function', `${reason}; its body is shown as Markdown`, call)
      const own: RootContent[] =
        isOwn || body.length === 0
          ? [{type: 'paragraph', children: [{type: 'quarkdownInlineCall', value: call.head}]}]
          : []
      return this.#converted([...own, ...body], scope)
    }
    if (shapes.get(name) === 'data')
      return [toDirective(context, head, 3, call, this.#converted(keepTyped(page, body), scope))]

    const numbers = name === 'numbered' ? [numberName(body), ...scope.numbers] : scope.numbers
    return [toDirective(context, head, 3, call, this.#converted(body, {...scope, numbers}))]
  }

  #inline(
    call: InlineCall,
    next: RootContent | undefined,
    parent: Parents,
    scope: Scope
  ): RootContent[] {
    const {context} = this
    const {page, suite} = context
    const asText = [{...text(call.value), position: call.position}]
    const head = parseHead(call.value)
    if (!head) return asText
    const {name} = head
    const outer = scope.numbers.indexOf(name)
    const isKnown = outer >= 0 || this.#functions.has(name) || shapes.has(name)

    const after = next?.type === 'text' ? next.value.slice(0, 300) : ''
    if (/^(?: ?\w*:?\{[^{}]*\})+::[a-z]/i.test(after) || (isKnown && /^::[a-z]/i.test(after))) {
      page.warn(
        'unknown-function',
        `Cannot read the chained call after \`${call.value}\`, so it stays as text`,
        call
      )
      return asText
    }
    if (outer >= 0) return [numberDirective(outer, call)]
    if (call.value.includes('{') && suite.directives.has(`:${name}`))
      return [toDirective(context, head, 1, call)]

    const body = this.#functions.expand(name, scope.active, call)
    if (!body) return asText
    const blocks = this.#converted(body, {...scope, active: [...scope.active, name]})
    if (parent.type !== 'paragraph')
      return blocks.flatMap((node, index) => [...(index > 0 ? [text(' ')] : []), ...inlineOf(node)])
    if (blocks.length === 1 && blocks[0]?.type === 'paragraph') return blocks[0].children
    for (const node of blocks) this.#blocks.add(node)
    return blocks
  }

  /** Lifts the blocks that functions inserted out of a paragraph. */
  #split(paragraph: Paragraph): RootContent[] {
    if (!paragraph.children.some((node) => this.#blocks.has(node))) return [paragraph]
    const result: RootContent[] = []
    let open: Paragraph | undefined
    for (const node of paragraph.children) {
      if (this.#blocks.has(node)) {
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
}

function inlineOf(node: RootContent): PhrasingContent[] {
  return node.type === 'paragraph' ? node.children : [text(toText(node))]
}

/** A first line of one word and a colon names the number. */
function numberName(body: RootContent[]): string {
  const names = takeParameters([...body])
  return names.length === 1 ? (takeParameters(body)[0] as string) : '1'
}
