// Reads just enough of R to tell what a cell is likely to show.

/** A call's arguments by name. The first without a name is under `''`. */
export type Arguments = Map<string, string[]>

const quoted = String.raw`"(?:\\[^]|[^\\"])*"|'(?:\\[^]|[^\\'])*'`
const strings = new RegExp(quoted, 'g')
const argumentPiece = new RegExp(`${quoted}|[(),]|[^"'(),]+|.+`, 'g')
const codePiece = new RegExp(String.raw`${quoted}|#.*|[\w.$]*\(|[\w.$]+|[^]`, 'g')
const literal = new RegExp(String.raw`^(?:${quoted}|c\((?:[\s,]|${quoted})*\))$`)

export function readArguments(source: string): Arguments {
  const items = ['']
  let depth = 0
  for (const [piece] of source.matchAll(argumentPiece)) {
    depth += Number(piece === '(') - Number(piece === ')')
    if (piece === ',' && depth <= 0) items.push('')
    else items[items.length - 1] += piece
  }

  const result: Arguments = new Map()
  for (const item of items.map((typed) => typed.trim()).filter(Boolean)) {
    const [start = '', key = ''] = /^([\w.-]+)\s*=\s*/.exec(item) ?? []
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

const piecesOf = (code: string): string[] =>
  (code.match(codePiece) ?? []).filter((piece) => !piece.startsWith('#'))

/** The arguments of each call to one of some functions. */
export function callsIn(code: string, ...names: string[]): Arguments[] {
  const calls: Arguments[] = []
  let call = ''
  let depth = 0
  for (const piece of names.some((name) => code.includes(name)) ? piecesOf(code) : []) {
    if (depth === 0) {
      depth = Number(names.some((name) => piece === `${name}(`))
      call = ''
      continue
    }
    depth += Number(piece.endsWith('(')) - Number(piece === ')')
    if (depth > 0) call += piece
    else calls.push(readArguments(call))
  }
  return calls
}

/** The statements that stand in no brackets, less white space and most that is in brackets. */
function statementsIn(code: string): string[] {
  const statements: string[] = []
  let statement = ''
  let last = ''
  let depth = 0
  for (const piece of [...piecesOf(code), ';']) {
    if (depth <= 0 && (piece === ';' || (piece === '\n' && !/^[-+*/%>=~&|]$/.test(last)))) {
      if (statement) statements.push(statement)
      statement = ''
    } else if (piece.trim()) {
      // `add = TRUE` draws into the plot before.
      const isInLoop = statement.startsWith('for(') && /^(?:\w*plot|hist|curve)\($/.test(piece)
      if (depth <= 0 || piece === 'add' || isInLoop) statement += piece
      depth += Number(/[([{]$/.test(piece)) - Number(/^[)\]}]$/.test(piece))
      last = piece
    }
  }
  return statements
}

const assignment = /^[\w.$[]+(?:<-|=)/
const basePlot =
  /^(?:plot|hist|(?:box|bar|mat|mosaic)plot|curve|pairs|image|contour|persp|pie|qqnorm)\($/
const printedPlot = /\b(?:(?:gg|q)plot|geom_\w+)\(/
const sharedPage = /\b(?:mfrow|mfcol|layout\(|split\.screen\(|new\s*=\s*T)/

/**
 * How many plots some code is likely to draw. It is 1 where nothing speaks for another number, and
 * unknown where a loop draws.
 */
export function plotsIn(code: string): number | undefined {
  const statements = statementsIn(code)
  const isLoop = (statement: string): boolean =>
    /^for\(.*(?:plot|hist|curve)\((?!add)/.test(statement)
  if (statements.some(isLoop) && !sharedPage.test(code)) return undefined
  const isAssigned = (statement: string): boolean =>
    assignment.test(statement) || statement.includes('->')
  const drawn = statements.filter(
    (statement) =>
      basePlot.test(statement.replace(assignment, '')) ||
      (printedPlot.test(statement) && !isAssigned(statement))
  )
  // Calls in the branches of an `if` are not all run.
  const images = statements.some((statement) => /^(?:knitr:+)?include_graphics\($/.test(statement))
    ? callsIn(code, 'include_graphics').flatMap((call) => call.get('') ?? [])
    : []
  const count = drawn.length + images.length
  if (count > 0) return sharedPage.test(code) ? 1 : count
  const drawsNothing = (statement: string): boolean =>
    isAssigned(statement) || /\bkable\(/.test(statement)
  return statements.length > 0 && statements.every(drawsNothing) ? 0 : 1
}
