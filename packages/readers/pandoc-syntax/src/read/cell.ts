import {readYamlKey} from '@remark-numbering/front-matter'
import {readArguments} from './r-code.js'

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

  if (!given.has('label')) given.set('label', given.get('') ?? [])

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
