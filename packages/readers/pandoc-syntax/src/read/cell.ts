import {readYamlKey} from '@remark-numbering/core/front-matter'

/** A block of code that Quarto or knitr would run. */
export interface Cell {
  engine: string
  /** Without the lines of options, unless they ask to be shown. */
  code: string
  /** An option's value, or its several values. `fig-cap` also finds knitr's `fig.cap`. */
  option(name: string): string[]
  /** Whether an option is spelled with knitr's dot. */
  isDotted(name: string): boolean
}

const quoted = String.raw`"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'`
const strings = new RegExp(quoted, 'g')
const headerPiece = new RegExp(`${quoted}|[(),]|[^"'(),]+|.+`, 'g')
const literal = new RegExp(String.raw`^(?:${quoted}|c\((?:[\s,]|${quoted})*\))$`)
const optionLine = /^(?:#|\/\/|%%|--) ?\|(?: |$)/
/** A value that only R could work out. */
const computed = /(?<=^[\w.-]+: +)!(?:expr|r) +(.*)/
const asTyped = (_all: string, code: string): string => JSON.stringify(code)

/** Reads `{r label, fig.cap="…"}` and the `#|` lines under it. YAML's faults go to `complain`. */
export function readCell(
  info: string,
  body: string,
  complain: (reason: string) => void
): Cell | undefined {
  const [, engine, header = ''] = /^\{\s*([A-Za-z]\w*)(?:[\s,](.*))?\}$/.exec(info) ?? []
  if (!engine) return undefined

  const lines = body.split(/\r\n?|\n/)
  const firstCode = lines.findIndex((line) => !optionLine.test(line))
  const yaml = lines
    .splice(0, firstCode < 0 ? lines.length : firstCode)
    .map((line) => line.replace(optionLine, '').replace(computed, asTyped))
    .join('\n')
  // knitr also takes its header's syntax in those lines.
  const isYaml = !/^[\w.-]+\s*=/.test(yaml)
  const given = readArguments(isYaml ? header : `${header},${yaml}`)

  let hasComplained = false
  const valuesOf = (key: string): string[] | undefined => {
    const found = isYaml ? readYamlKey(yaml, key) : undefined
    if (found?.error && !hasComplained) {
      hasComplained = true
      complain(`Cannot read \`${key}\` in the cell’s options: ${found.error}`)
    }
    if (found?.value === undefined) return given.get(key)
    return [found.value].flat().map((value) => (typeof value === 'string' ? value.trim() : ''))
  }
  const dotted = (name: string): string => name.replace('-', '.')
  const option = (name: string): string[] =>
    valuesOf(name) ?? (name.includes('-') ? valuesOf(dotted(name)) : undefined) ?? []
  return {
    engine,
    code: option('echo')[0] === 'fenced' ? body : lines.join('\n').replace(/^\n+/, ''),
    option,
    isDotted: (name) => given.has(dotted(name)) || yaml.includes(`${dotted(name)}:`)
  }
}

/** R's arguments. One without a name is the label. */
function readArguments(source: string): Map<string, string[]> {
  const items = ['']
  let depth = 0
  for (const [piece] of source.matchAll(headerPiece)) {
    depth += Number(piece === '(') - Number(piece === ')')
    if (piece === ',' && depth <= 0) items.push('')
    else items[items.length - 1] += piece
  }

  const result = new Map<string, string[]>()
  for (const item of items.map((typed) => typed.trim()).filter(Boolean)) {
    const [start = '', key = 'label'] = /^([\w.-]+)\s*=\s*/.exec(item) ?? []
    if (start || !result.has(key)) result.set(key, readValue(item.slice(start.length)))
  }
  return result
}

/** A string, or a vector of them. What only R could work out stays as typed. */
function readValue(source: string): string[] {
  if (source === 'NULL' || source === 'NA') return []
  const isLiteral = literal.test(source)
  return isLiteral ? Array.from(source.matchAll(strings), ([typed]) => unquote(typed)) : [source]
}

function unquote(typed: string): string {
  return typed.slice(1, -1).replace(/\\(["'\\n])/g, (_all, sign) => (sign === 'n' ? ' ' : sign))
}

const codePiece = new RegExp(String.raw`${quoted}|#.*|[\w.]*\(|[\w.]+|[^]`, 'g')
const tableCall = /^(?:kable|kbl|datatable|pander)\($/

/** The captions that R code gives to `kable` and its like, where bookdown numbers a table. */
export function tableCaptionsIn(code: string): string[] {
  const captions: string[] = []
  let call = ''
  let depth = 0
  for (const [piece] of code.matchAll(codePiece)) {
    if (piece.startsWith('#')) continue
    if (depth === 0) {
      depth = Number(tableCall.test(piece))
      call = ''
      continue
    }
    depth += Number(piece.endsWith('(')) - Number(piece === ')')
    if (depth > 0) call += piece
    else captions.push(...(readArguments(call).get('caption')?.slice(0, 1) ?? []))
  }
  return captions
}
