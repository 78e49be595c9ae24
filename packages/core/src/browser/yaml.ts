// Stands in for `js-yaml` in browser bundles, where that would be a fifth of the preset's size.
// It reads what settings need, with scalars as strings, and throws on the rest of YAML.

export const FAILSAFE_SCHEMA = undefined

export class YAMLException extends Error {
  readonly reason = this.message
}

export function load(source: string): unknown {
  let at = 0
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at
    const match = pattern.exec(source)?.[0]
    at += match?.length ?? 0
    return match
  }
  const fail = (): never => {
    throw new YAMLException('in a browser, only plain keys, lists and one-line values are read')
  }
  /** Skips to the next content, and gives its column, or -1 at the end. */
  const column = (): number => {
    take(/(?:\s|(?<!\S)#.*)*/y)
    return at < source.length ? at - source.lastIndexOf('\n', at - 1) - 1 : -1
  }

  function scalar(inFlow: boolean): string {
    const double = take(/"(?:\\.|[^\\"\n])*"/y)
    if (double) return JSON.parse(double)
    const single = take(/'(?:''|[^'\n])*'/y)
    if (single) return single.slice(1, -1).replaceAll("''", "'")
    const plain = take(inFlow ? /(?:(?!:[\s,\]}]|\s#)[^\n,[\]{}])+/y : /(?:(?!:\s|:$|\s#).)+/y)
    return plain === undefined || /^(?:[&*!|>%@`"'#]|[?-]\s)/.test(plain) ? fail() : plain.trim()
  }

  function flow(inFlow: boolean): unknown {
    const opener = take(/[[{]/y)
    if (!opener) return scalar(inFlow)
    const items: unknown[] = []
    while (column() >= 0 && !take(opener === '[' ? /]/y : /}/y)) {
      const item = flow(true)
      if (opener === '{' && !take(/\s*:\s*/y)) fail()
      items.push(opener === '[' ? item : [item, take(/(?=[,}])/y) ?? flow(true)])
      if (column() < 0 || take(/,|(?=[\]}])/y) === undefined) fail()
    }
    return opener === '[' ? items : Object.fromEntries(items as Array<[string, unknown]>)
  }

  /** A list or a mapping whose entries start at the current column, or else one value. */
  function block(indent: number): unknown {
    const items: unknown[] = []
    while (column() === indent && take(/-[ \t]+/y)) items.push(flow(false))
    if (items.length > 0) return items

    while (column() === indent) {
      const key = flow(false)
      if (!take(/[ \t]*:(?!\S)[ \t]*/y)) return items.length === 0 ? key : fail()
      const isBelow = take(/(?=[#\r\n]|$)/y) !== undefined
      const next = column()
      const isNested = next > indent || (next === indent && take(/(?=-\s)/y) !== undefined)
      items.push([key, isBelow ? (isNested ? block(next) : '') : flow(false)])
    }
    return Object.fromEntries(items as Array<[string, unknown]>)
  }

  const value = block(Math.max(0, column()))
  return column() < 0 ? value : fail()
}
