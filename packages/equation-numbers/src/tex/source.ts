// Reading and editing TeX as a string.

export interface Range {
  start: number
  end: number
}

export interface Edit extends Range {
  text: string
}

/** A command with its argument. */
export interface Command extends Range {
  starred: boolean
  argument: string
}

/** `\newcommand`, `\def` or `\DeclareMathOperator`, up to the end of its body. */
export interface Definition extends Range {
  name: string
  /** Missing if its parameters have delimiters. */
  parameters: number | undefined
  /** The default of an optional first parameter. */
  fallback: string | undefined
  body: string
}

/** Comments, and the places where `%` starts none. */
const skipped = /%[^\r\n]*|\\(?:href|url)\s*\{[^{}]*\}|\\verb\*?([^a-zA-Z*]).*?\1/

/** Finds braces, `&` and commands, whose name is the group `name`. What is skipped has no name. */
export function tokenizer(): RegExp {
  return new RegExp(String.raw`${skipped.source}|\\(?<name>[a-zA-Z]+|[^])|[{}&]`, 'g')
}

export function withoutComments(source: string): string {
  return source.replace(tokenizer(), (token) => (token.startsWith('%') ? '' : token))
}

/** Reads the braces at `from`, for the command at `start`. */
export function readArgument(
  source: string,
  start: number,
  from: number
): Command | 'unclosed' | undefined {
  const opening = /(\*?)\s*\{/y
  opening.lastIndex = from
  const match = opening.exec(source)
  if (!match) return undefined
  let depth = 1
  for (let at = opening.lastIndex; at < source.length; at++) {
    const character = source[at]
    if (character === '\\') at++
    else if (character === '{') depth++
    else if (character === '}' && --depth === 0) {
      const argument = source.slice(opening.lastIndex, at).trim()
      return {start, end: at + 1, starred: match[1] === '*', argument}
    }
  }
  return 'unclosed'
}

const texHead = /\\[gex]?def\s*\\(?<name>[a-zA-Z]+)\s*(?<pattern>[^\\{}]*)/y
const latexHead =
  /\\(?:new|renew|provide)command\*?\s*(?:\{\s*)?\\(?<name>[a-zA-Z]+)\s*(?:\}\s*)?(?:\[(?<count>\d)\]\s*(?:\[(?<fallback>[^[\]]*)\])?)?/y

const operatorHead =
  /\\DeclareMathOperator(?<star>\*?)\s*(?:\{\s*)?\\(?<name>[a-zA-Z]+)\s*(?:\}\s*)?/y

/** Reads the definition that starts at `start`, if one does. */
export function readDefinition(source: string, start: number): Definition | 'unclosed' | undefined {
  for (const head of [latexHead, texHead, operatorHead]) {
    head.lastIndex = start
    const {name, pattern = '', count, fallback, star} = head.exec(source)?.groups ?? {}
    if (!name) continue
    const body = readArgument(source, start, head.lastIndex)
    if (typeof body !== 'object') return body
    const isDelimited = !/^(?:#\d)*$/.test(pattern)
    const parameters = isDelimited ? undefined : Number(count ?? pattern.length / 2)
    const tex = star === undefined ? body.argument : `\\operatorname${star}{${body.argument}}`
    return {start, end: body.end, name, parameters, fallback, body: tex}
  }
  return undefined
}

export const removal = ({start, end}: Range): Edit => ({start, end, text: ' '})
export const insertion = (at: number, text: string): Edit => ({start: at, end: at, text})

/** An edit within the range of another is dropped. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = ''
  let at = 0
  for (const {start, end, text} of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start < at) continue
    result += source.slice(at, start) + text
    at = end
  }
  return result + source.slice(at)
}
