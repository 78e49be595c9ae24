/** The first line of a call: `.name {positional} named:{value}`. */
export interface Head {
  name: string
  positional: string[]
  named: Array<[string, string]>
  /** It goes on with `::other`. */
  chained: boolean
}

const namePattern = '(?:[A-Za-z][A-Za-z0-9]*|[0-9]+)'

const opening = new RegExp(`\\.(${namePattern})`, 'y')
const link = new RegExp(`::${namePattern}`, 'y')
const argumentOpening = /[ \t]*(?:([A-Za-z][A-Za-z0-9]*):)?\{/y

function matchAt(pattern: RegExp, source: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(source)
}

/** Reads a string that is one call's head and nothing more. */
export function parseHead(source: string): Head | undefined {
  const start = matchAt(opening, source, 0)
  if (!start?.[1]) return undefined
  const head: Head = {name: start[1], positional: [], named: [], chained: false}

  let index = start[0].length
  for (;;) {
    const chain = matchAt(link, source, index)
    if (chain) {
      head.chained = true
      index += chain[0].length
      continue
    }
    const argument = matchAt(argumentOpening, source, index)
    if (!argument) return source.slice(index).trim() === '' ? head : undefined
    const from = index + argument[0].length
    const to = closingBrace(source, from)
    if (to === undefined) return undefined
    const value = source.slice(from, to).trim()
    if (argument[1]) head.named.push([argument[1], value])
    else head.positional.push(value)
    index = to + 1
  }
}

function closingBrace(source: string, from: number): number | undefined {
  let depth = 1
  for (let at = from; at < source.length; at++) {
    if (source[at] === '\\') at++
    else if (source[at] === '{') depth++
    else if (source[at] === '}' && --depth === 0) return at
  }
  return undefined
}
