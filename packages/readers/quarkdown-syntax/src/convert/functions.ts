import type {Page} from '@remark-numbering/core'
import {type Context, limits} from '@remark-numbering/core/internal'
import type {Nodes, RootContent} from 'mdast'
import {parseHead} from '../read/head.js'
import type {BlockCall} from '../syntax/index.js'
import {labelOf, takeParameters} from './directives.js'

/** A page's `.function` definitions, and the budget for inserting them. */
export class Functions {
  readonly #bodies = new Map<string, {body: RootContent[]; size: number}>()
  /** The definitions that are within the subset. */
  readonly accepted = new Set<Nodes>()
  readonly page: Page
  #spent = 0
  #isStopped = false

  /** All are read first, so a function may be used above its definition. */
  constructor({page, editor}: Context) {
    this.page = page
    // A copy of a body would lack what is set aside for its depth.
    if (editor.hasSetAside) return
    for (const {node} of page.select('quarkdownBlockCall')) this.#define(node as BlockCall)
  }

  #define(call: BlockCall): void {
    const head = parseHead(call.head)
    if (head?.name !== 'function') return
    const name = labelOf(head)
    if (!name || takeParameters([...call.children]).length > 0) {
      this.page.warn(
        'unknown-function',
        `Cannot read \`${call.head}\`: only a named function without parameters is supported, so it stays as text`,
        call
      )
      return
    }
    this.accepted.add(call)
    this.#bodies.set(name, {body: call.children, size: sizeOf(call)})
  }

  has(name: string): boolean {
    return this.#bodies.has(name)
  }

  /** A copy of a function's body, unless that would not end. `active` are those being inserted. */
  expand(name: string, active: readonly string[], at: Nodes): RootContent[] | undefined {
    const definition = this.#bodies.get(name)
    if (!definition || this.#isStopped) return undefined
    if (active.includes(name)) {
      this.page.warn('limit', `Unexpected call of \`.${name}\` within itself; it stays as text`, at)
      this.#bodies.delete(name)
      return undefined
    }
    this.#spent += definition.size
    if (this.#spent <= limits.expansion && active.length < limits.blockNesting)
      return structuredClone(definition.body)
    this.#isStopped = true
    this.page.warn(
      'limit',
      `Cannot insert \`.${name}\`: functions may nest ${limits.blockNesting} deep and insert ${limits.expansion} characters a page; further calls stay as text`,
      at
    )
    return undefined
  }
}

/** Its length in the source, and something for the call itself. */
function sizeOf({position}: BlockCall): number {
  return (position?.end.offset ?? 0) - (position?.start.offset ?? 0) + 20
}
