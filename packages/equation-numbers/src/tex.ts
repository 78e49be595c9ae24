/** A command with its argument, and where it stands in the TeX. */
export interface Command {
  start: number
  end: number
  starred: boolean
  argument: string
}

/** A formula, or one row of `align` and its like. */
export interface Row {
  labels: Command[]
  tag: Command | undefined
  /** `\notag` and `\nonumber`. */
  noTags: Command[]
  /** Where a tag can be added. */
  end: number
}

export interface Tex {
  /** What stands outside any row. */
  whole: Row
  rows: Row[]
  /** Where a `*` would stop a renderer from numbering an environment itself. */
  missingStars: number[]
  references: Array<Command & {bare: boolean; inText: boolean}>
}

export interface Edit {
  start: number
  end: number
  text: string
}

const rowEnvironments = /^(?:align|alignat|flalign|gather|eqnarray)\*?$/
const selfNumbering = /^(?:align|alignat|flalign|gather|eqnarray|equation|multline)$/
const textCommands = /^(?:text(?:bf|it|normal|rm|sf|tt|up)?|[hm]box)$/
const withArgument = new Set(['begin', 'end', 'label', 'tag', 'eqref', 'ref'])

const emptyRow = (): Row => ({labels: [], tag: undefined, noTags: [], end: 0})

/** Finds the commands that concern numbers. Comments are skipped. */
export function scanTex(source: string): Tex {
  const tex: Tex = {whole: emptyRow(), rows: [], missingStars: [], references: []}
  if (!source.includes('\\')) return tex
  const token = /%[^\r\n]*|\\([a-zA-Z]+|.)|[{}]/gs
  /** Open braces and environments. */
  let depth = 0
  /** The depth at which `\text{` or its like was opened. */
  let textDepth: number | undefined
  let row: Row | undefined
  const endRow = (end: number): void => {
    if (row) tex.rows.push({...row, end})
  }

  for (let match = token.exec(source); match; match = token.exec(source)) {
    const [all, name = ''] = match
    const start = match.index
    if (all === '{') depth++
    else if (all === '}') textDepth = --depth === textDepth ? undefined : textDepth
    else if (textCommands.test(name)) textDepth ??= depth
    else if ((name === '\\' || name === 'cr') && row && depth === 1) {
      endRow(start)
      row = emptyRow()
    } else if (name === 'notag' || name === 'nonumber') {
      const owner = row ?? tex.whole
      owner.noTags.push({start, end: token.lastIndex, starred: false, argument: ''})
    }
    if (!withArgument.has(name)) continue

    const command = readArgument(source, start, token.lastIndex)
    if (command === 'unclosed') break
    if (!command) continue
    token.lastIndex = command.end
    const owner = row ?? tex.whole

    if (name === 'label') owner.labels.push(command)
    else if (name === 'tag') owner.tag ??= command
    else if (name === 'eqref' || name === 'ref')
      tex.references.push({...command, bare: name === 'ref', inText: textDepth !== undefined})
    else {
      const isOutermost = (name === 'begin' ? depth++ : --depth) === 0
      if (!isOutermost) continue
      if (selfNumbering.test(command.argument)) tex.missingStars.push(command.end - 1)
      endRow(start)
      row = name === 'begin' && rowEnvironments.test(command.argument) ? emptyRow() : undefined
    }
  }
  endRow(source.length)
  return tex
}

function readArgument(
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
      return {
        start,
        end: at + 1,
        starred: match[1] === '*',
        argument: source.slice(opening.lastIndex, at).trim()
      }
    }
  }
  return 'unclosed'
}

export function applyEdits(source: string, edits: readonly Edit[]): string {
  let result = ''
  let at = 0
  for (const {start, end, text} of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += source.slice(at, start) + text
    at = end
  }
  return result + source.slice(at)
}

// Spelled so that both KaTeX and MathJax read them.
const inMathMode = new Map([
  ['\\', String.raw`$\backslash$`],
  ['~', String.raw`$\sim$`],
  ['^', String.raw`$\hat{\ }$`]
])

/** Writes any text so that TeX's text mode shows it as it is. */
export function escapeText(value: string): string {
  return value.replace(/[\\~^#$%&_{}]/g, (sign) => inMathMode.get(sign) ?? `\\${sign}`)
}

const symbols = new Map(
  Object.entries({ast: '∗', dagger: '†', ddagger: '‡', prime: '′', star: '⋆'})
)

/** A tag as text for references. It is exact only if `isPlain`. */
export function tagText({argument, starred}: Command): string {
  const text = argument.replace(
    /\\([a-zA-Z]+|.)|[${}]/g,
    (_all, name = '') => symbols.get(name) ?? name
  )
  return starred ? text : `(${text})`
}

export function isPlain({argument}: Command): boolean {
  return !/[\\${}~]/.test(argument)
}
