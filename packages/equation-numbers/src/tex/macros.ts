import {
  applyEdits,
  type Definition,
  type Edit,
  readArgument,
  readDefinition,
  tokenizer
} from './source.js'

const defines = /\\(?:[gex]?def|(?:new|renew|provide)command)/
/** A reference without a parameter is resolved where it stands, in the body. */
const needsCall = /\\label\s*\{|\\(?:eq)?ref\s*\{[^{}]*#\d/
/** Pages define these to stand in for what a renderer lacks. */
const reserved = new Set(['label', 'tag', 'ref', 'eqref'])
/** Characters that calls may insert into one page. */
const maxExpansion = 500_000
/** Calls within the arguments of calls. */
const maxNesting = 8

/** A page's macros that label or refer. No renderer knows our ids, so their calls are expanded. */
export class Macros {
  readonly #known = new Map<string, Definition>()
  #room = maxExpansion

  get isExhausted(): boolean {
    return this.#room < 0
  }

  /** Notes the definitions in a formula, and gives it with the calls expanded. */
  expand(source: string, depth = 0): string {
    if (this.#known.size === 0 && !defines.test(source)) return source
    if (depth > maxNesting) return source
    const edits: Edit[] = []
    const token = tokenizer()
    for (let match = token.exec(source); match; match = token.exec(source)) {
      const macro = this.#known.get(match.groups?.name ?? '')
      const found = macro
        ? this.#call(macro, source, match.index, depth)
        : depth === 0 && readDefinition(source, match.index)
      if (found === 'unclosed') break
      if (!found) continue
      token.lastIndex = found.end
      if ('body' in found) this.#define(found)
      else edits.push(found)
    }
    return applyEdits(source, edits)
  }

  #define(definition: Definition): void {
    const {name, parameters} = definition
    const body = this.expand(definition.body, 1)
    if (needsCall.test(body) || body !== definition.body) {
      if (parameters !== undefined && !reserved.has(name))
        this.#known.set(name, {...definition, body})
    } else this.#known.delete(name)
  }

  #call(
    macro: Definition,
    source: string,
    start: number,
    depth: number
  ): Edit | 'unclosed' | undefined {
    if (this.isExhausted) return undefined
    const values: string[] = []
    let end = start + macro.name.length + 1
    if (macro.fallback !== undefined) {
      const optional = /(?:\s*\[([^[\]]*)\])?/y
      optional.lastIndex = end
      values.push(optional.exec(source)?.[1] ?? macro.fallback)
      end = optional.lastIndex
    }
    while (values.length < (macro.parameters ?? 0)) {
      const value = readArgument(source, start, end)
      if (typeof value !== 'object') return value
      values.push(this.expand(value.argument, depth + 1))
      end = value.end
    }
    this.#room -= macro.body.length
    const text = macro.body.replace(/\\.|#([1-9])/g, (all, digit?: string) => {
      const value = (digit && values[Number(digit) - 1]) ?? all
      this.#room -= value.length
      return this.isExhausted ? '' : value
    })
    // The space ends a command's name.
    return this.isExhausted ? undefined : {start, end, text: text.replace(/[a-zA-Z]$/, '$& ')}
  }
}
