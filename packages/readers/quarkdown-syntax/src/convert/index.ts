import {text} from '@remark-numbering/core'
import {append, type Context, limits} from '@remark-numbering/core/internal'
import type {Nodes, Parents, PhrasingContent, RootContent} from 'mdast'
import {type Head, parseHead} from '../read/head.js'
import {shapes} from '../read/names.js'
import type {BlockCall, InlineCall} from '../syntax/index.js'
import {applySize} from '../syntax/sized-image.js'
import {Boxes} from './boxes.js'
import {keepTyped, numberDirective, numberName, toDirective} from './directives.js'
import {code, heading, math, mermaid} from './elements.js'
import {requoteCaption} from './fences.js'
import {Functions} from './functions.js'
import {dropTightBraces, inlineOf, liftBlocks} from './paragraphs.js'
import {toPhrase} from './phrases.js'
import {hintOfLostNumbers, isChained} from './unsupported.js'

interface Scope {
  /** What each `.numbered` around this place calls its number, innermost first. */
  numbers: readonly string[]
  /** The functions being inserted. */
  active: readonly string[]
  depth: number
}

/** Rewrites calls into the nodes that they mean. */
export class Converter {
  readonly boxes: Boxes
  readonly #functions: Functions
  /** Blocks that a call put inside a paragraph. */
  readonly #blocks = new WeakSet<Nodes>()
  /** The scope of the call whose arguments are being parsed, as those come back to `convert`. */
  #scope: Scope = {numbers: [], active: [], depth: 0}

  constructor(readonly context: Context) {
    this.boxes = new Boxes(context.page)
    this.#functions = new Functions(context)
  }

  convert(parent: Parents, scope = this.#scope): void {
    if (scope.depth > limits.treeDepth) return
    const inner = {...scope, depth: scope.depth + 1}
    const nodes = dropTightBraces((parent.children as RootContent[]).splice(0))
    const outer = this.#scope
    this.#scope = inner

    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as RootContent
      const next = nodes[index + 1]
      if (node.type === 'quarkdownBlockCall' && next?.type === 'list' && awaitsList(node))
        node.children.push(nodes[++index] as RootContent)
      let results: RootContent[]
      if (node.type === 'quarkdownInlineCall') results = this.#inline(node, next, parent, inner)
      else if (node.type === 'quarkdownBlockCall') results = this.#block(node, inner)
      else results = this.#markdown(node, inner)
      for (const result of results) append(parent.children as RootContent[], result)
    }
    this.#scope = outer
  }

  #converted(children: RootContent[], scope: Scope): RootContent[] {
    const root: Parents = {type: 'root', children}
    this.convert(root, scope)
    return root.children
  }

  #markdown(node: RootContent, scope: Scope): RootContent[] {
    const {page, suite} = this.context
    if ('children' in node) this.convert(node, scope)
    if (node.type === 'paragraph') return liftBlocks(node, this.#blocks)
    if (node.type === 'code') requoteCaption(page, node)
    if ((node.type === 'image' || node.type === 'imageReference') && node.data?.quarkdownSize)
      applySize(node)
    const mayBeBox = node.type === 'blockquote' && suite.directives.has(':::box')
    return [(mayBeBox && this.boxes.fromQuote(node)) || node]
  }

  #block(call: BlockCall, scope: Scope): RootContent[] {
    const {context} = this
    const {page, suite} = context
    const head = parseHead(call.head)
    const name = head?.name ?? ''
    const body = call.children

    if (this.#functions.accepted.has(call)) return []
    if (!head || name === 'function') return this.#asTyped(call, [text(call.head)], scope)
    if (body.length === 0 && suite.directives.has(`::${name}`))
      return [toDirective(context, head, 2, call)]
    if (!suite.directives.has(`:::${name}`)) {
      const element = this.#functions.has(name) ? undefined : this.#element(head, call, scope)
      return element ?? this.#unknown(head, call, scope)
    }
    if (shapes.get(name) === 'data')
      return [toDirective(context, head, 3, call, this.#converted(keepTyped(page, body), scope))]

    const numbers = name === 'numbered' ? [numberName(body), ...scope.numbers] : scope.numbers
    return [toDirective(context, head, 3, call, this.#converted(body, {...scope, numbers}))]
  }

  #element(head: Head, call: BlockCall, scope: Scope): RootContent[] | undefined {
    const {page, suite} = this.context
    const {name} = head
    const body = (): RootContent[] => this.#converted(call.children, scope)
    if (name === 'code') return [code(page, head, call)]
    if (name === 'math') return [math(page, head, call)]
    if (name === 'heading') return heading(page, head, call, body())
    if (name === 'mermaid') return [mermaid(this.context, head, call)]
    if (name === 'todo' && suite.directives.has(':::box'))
      return [this.boxes.todo(head, call, body())]
    return undefined
  }

  /** A call without arguments leaves only its body, unless it is the page's own or has none. */
  #unknown({name}: Head, call: BlockCall, scope: Scope): RootContent[] {
    const {page} = this.context
    const isOwn = this.#functions.has(name)
    const hasBody = call.children.length > 0 || call.lines !== undefined
    const reason = isOwn
      ? `Unexpected body under \`${call.head}\`, which takes none`
      : `Unexpected call \`${call.head}\`, which is outside the supported functions`
    if (hasBody || !isOwn) page.warn('unknown-function', `${reason}; its text is shown`, call)
    const {head: value, position} = call
    if (isOwn) return this.#asTyped(call, [{type: 'quarkdownInlineCall', value, position}], scope)
    const shown = value.includes('{') || !hasBody
    return this.#asTyped(
      call,
      shown ? [text(`.${name}`), ...this.#rest(name, value, call)] : [],
      scope
    )
  }

  #asTyped(call: BlockCall, children: PhrasingContent[], scope: Scope): RootContent[] {
    const {lines, position} = call
    const line: RootContent[] = children.length > 0 ? [{type: 'paragraph', children, position}] : []
    const body: RootContent[] = lines ? [{type: 'code', value: lines.join('\n')}] : call.children
    return this.#converted([...line, ...body], scope)
  }

  /** What follows a call's name, as inline content. */
  #rest(name: string, typed: string, at: Nodes): PhrasingContent[] {
    const rest = typed.slice(name.length + 1)
    return rest ? [text(' '), ...this.context.page.parseInline(rest, at)] : []
  }

  #inline(call: InlineCall, next: Nodes | undefined, parent: Parents, scope: Scope): RootContent[] {
    const {context} = this
    const {page, suite} = context
    const asText = [{...text(call.value), position: call.position}]
    const head = parseHead(call.value)
    if (!head) return asText
    const {name} = head
    const outer = scope.numbers.indexOf(name)
    const isOwn = outer >= 0 || this.#functions.has(name)
    if (isChained(page, call, next, isOwn || shapes.has(name))) return asText
    const rest = (): PhrasingContent[] => this.#rest(name, call.value, call)
    if (outer >= 0) return [numberDirective(outer, call), ...rest()]

    const inParagraph = parent.type === 'paragraph'
    if (call.value.includes('{')) {
      if (suite.directives.has(`:${name}`)) return [toDirective(context, head, 1, call)]
      const nodes = isOwn ? undefined : toPhrase(page, head, call, inParagraph)
      if (nodes?.[0]?.type === 'math') this.#blocks.add(nodes[0])
      if (nodes) return nodes
    }

    const body = this.#functions.expand(name, scope.active, call)
    if (!body) {
      if (!isOwn) hintOfLostNumbers(page, call, next)
      return asText
    }
    const blocks = this.#converted(body, {...scope, active: [...scope.active, name]})
    if (!inParagraph || (blocks.length === 1 && blocks[0]?.type === 'paragraph'))
      return [...inlineOf(blocks), ...rest()]
    for (const node of blocks) this.#blocks.add(node)
    return [...blocks, ...rest()]
  }
}

/** A list of settings may follow its call unindented. */
function awaitsList({head, children}: BlockCall): boolean {
  return children.length === 0 && shapes.get(parseHead(head)?.name ?? '') === 'data'
}
