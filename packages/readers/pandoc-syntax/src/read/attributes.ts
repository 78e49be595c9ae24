/** What Pandoc's `{#id .class key="value"}` says. `-` is the class `unnumbered`. */
export interface Attributes {
  id: string | undefined
  classes: string[]
  values: Map<string, string>
}

const name = String.raw`[\p{L}\p{M}\p{N}\u200c\u200d_:.-]`
const attribute = new RegExp(
  String.raw`\s*(?:#(?<id>${name}+)|\.(?<className>[\p{L}_]${name}*)|-(?=[\s#.]|$)|(?<key>\p{L}${name}*)=` +
    String.raw`(?:"(?<double>(?:\\[^]|[^\\"])*)"|'(?<single>(?:\\[^]|[^\\'])*)'|(?<bare>[^\s{}]*)))`,
  'guy'
)

/** Whether a class says how an element is numbered or listed. */
export const isMark = (name: string): boolean => name === 'unnumbered' || name === 'unlisted'

export function noAttributes(): Attributes {
  return {id: undefined, classes: [], values: new Map()}
}

/** Reads a string that is one pair of braces with attributes in it. */
export function readAttributes(source: string): Attributes | undefined {
  if (!source.startsWith('{') || !source.endsWith('}')) return undefined
  const inner = source.slice(1, -1).trim()
  const result = noAttributes()
  let length = 0
  for (const {0: all, groups = {}} of inner.matchAll(attribute)) {
    const {id, className = 'unnumbered', key, double, single, bare = ''} = groups
    // Other escapes are left for the caption's Markdown.
    const value = (double ?? single)?.replace(/\\(["'\\])/g, '$1') ?? bare
    length += all.length
    if (id || key === 'id') result.id = id ?? value
    else if (key === 'class') result.classes = result.classes.concat(value.match(/\S+/g) ?? [])
    else if (key) result.values.set(key, withEarlier(result, key, value))
    else result.classes.push(className)
  }
  return length === inner.length ? result : undefined
}

/** Quarto's conditions may be repeated, and one of the values must hold. */
function withEarlier({values}: Attributes, key: string, value: string): string {
  return /^(?:when|unless)-/.test(key) && values.has(key) ? `${values.get(key)} ${value}` : value
}

/** Takes some keys out, and gives the first value among them. */
export function takeValue({values}: Attributes, ...keys: string[]): string | undefined {
  const found = keys.map((key) => values.get(key)).find((value) => value !== undefined)
  for (const key of keys) values.delete(key)
  return found
}
