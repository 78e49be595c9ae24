// A formula that is repeated elsewhere, in a title or a body, takes its page's macros along.
// They are expanded in it, as definitions would change the macros of the page that repeats it.
import {type Definition, readArgument, readDefinition, tokenizer} from './source.js'

const mayDefine = /\\(?:[gex]?def|(?:new|renew|provide)command|DeclareMathOperator)/
/** Past these, as with a macro that calls itself, a formula is repeated as it was typed. */
const maxCalls = 500
const maxLength = 20_000

/** The macros that a page has defined so far. */
export class PageMacros {
  readonly #byName = new Map<string, Definition>()

  /** `preamble` has the definitions that hold from the page's top. */
  constructor(preamble: string) {
    this.calledBy(preamble)
  }

  /** Gives those that a formula calls, directly or not, and notes those that it defines. */
  calledBy(tex: string): Definition[] {
    const own = mayDefine.test(tex) ? definitionsIn(tex) : []
    for (const {name} of own) this.#byName.delete(name)
    const called = new Set<Definition>()
    const add = (source: string): void => {
      for (const {groups} of source.matchAll(tokenizer())) {
        const macro = this.#byName.get(groups?.name ?? '')
        if (macro?.parameters !== undefined && called.size < maxCalls) called.add(macro)
      }
    }
    if (this.#byName.size > 0) add(tex)
    for (const {body} of called) add(body)
    for (const macro of own) this.#byName.set(macro.name, macro)
    return [...called]
  }
}

function definitionsIn(tex: string): Definition[] {
  const found: Definition[] = []
  const token = tokenizer()
  for (let match = token.exec(tex); match; match = token.exec(tex)) {
    const definition = readDefinition(tex, match.index)
    if (definition === 'unclosed') break
    if (!definition) continue
    found.push(definition)
    token.lastIndex = definition.end
  }
  return found
}

/** A formula without any call of these macros. As in TeX, what a call gives is read again. */
export function withoutCalls(typed: string, macros: readonly Definition[]): string {
  const byName = new Map(macros.map((macro) => [macro.name, macro]))
  const token = tokenizer()
  let tex = typed
  let calls = 0
  for (let match = token.exec(tex); match; match = token.exec(tex)) {
    const macro = byName.get(match.groups?.name ?? '')
    if (!macro) continue
    const {values, end} = argumentsAt(tex, token.lastIndex, macro)
    const pieces = macro.body.split(/(?<!\\)#([1-9])/)
    const filled = pieces.map((piece, at) => (at % 2 ? (values[Number(piece) - 1] ?? '') : piece))
    const size = filled.reduce((sum, piece) => sum + piece.length, tex.length)
    if (++calls > maxCalls || size > maxLength) return typed
    tex = [tex.slice(0, match.index), ...filled, tex.slice(end)].reduce(joinedTex)
    token.lastIndex = match.index
  }
  return tex
}

/** A space keeps a letter from the command's name before it. */
function joinedTex(left: string, right: string): string {
  const runsOn = /^[a-zA-Z]/.test(right) && /\\[a-zA-Z]+$/.test(left.slice(-40))
  return runsOn ? `${left} ${right}` : left + right
}

function argumentsAt(
  tex: string,
  from: number,
  {parameters = 0, fallback}: Definition
): {values: string[]; end: number} {
  const values: string[] = []
  let end = from
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = end
    const match = pattern.exec(tex)
    end += match?.[0].length ?? 0
    return match?.[1]
  }
  if (fallback !== undefined) values.push(take(/\s*\[([^[\]]*)\]/y) ?? fallback)
  while (values.length < parameters) {
    const group = tex[end] === '*' ? undefined : readArgument(tex, end, end)
    if (typeof group === 'object') end = group.end
    // An argument without braces is one sign, or one command.
    values.push(
      typeof group === 'object' ? group.argument : (take(/\s*(\\[a-zA-Z]+|\\?.)/suy) ?? '')
    )
  }
  return {values, end}
}
