import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {Host} from '../hosts/host.js'
import type {Fault} from './messages.js'
import type {Settings} from './settings.js'

const source = 'remark-numbering'
const top = {line: 1, column: 1, offset: 0}

// Hosts compile a file more than once, and may load this module anew for each locale.
const printedKey = Symbol.for('remark-numbering.printed')

/** Puts a page's faults on its file in document order, prints them, and fails if it must. */
export function report(
  file: VFile,
  found: readonly Fault[],
  host: Pick<Host, 'cutLines' | 'prints'>,
  {log, strict, ignore}: Pick<Settings, 'ignore' | 'log' | 'strict'>,
  print: (line: string) => void = console.warn
): void {
  const startOf = (fault: Fault): Position['start'] => fault.position?.start ?? top
  const cut = found.length > 0 ? host.cutLines() : 0
  const prints = log && host.prints
  const lines: string[] = []
  const fatal: Array<{position: Position | undefined; line: string}> = []

  const faults = found
    .filter(({ruleId}) => !ignore.includes(ruleId))
    .sort((a, b) => startOf(a).line - startOf(b).line || startOf(a).column - startOf(b).column)
  for (const {ruleId, reason, position, isHint} of faults) {
    const place = position ? shift(position, cut) : {start: top, end: top}
    const message = file[isHint ? 'info' : 'message'](reason, {place, ruleId, source})
    const included = position?.start.file
    if (included)
      Object.assign(message, {
        file: included,
        name: `${included}:${place.start.line}:${place.start.column}`
      })
    const line = `${included ?? file.path ?? '<input>'}:${place.start.line}:${place.start.column}: ${isHint ? 'hint: ' : ''}${reason} [${source}:${ruleId}]`
    if (strict === 'all' || (strict && !isHint)) fatal.push({position, line})
    if (prints && (position || !file.path || isNews(reason, ruleId))) lines.push(line)
  }

  if (prints && (!file.path || isNews(file.path, lines.join('\n')))) {
    for (const line of lines) print(line)
  }
  if (fatal[0]) {
    const noun = strict === 'all' ? 'message' : 'warning'
    const count = `${fatal.length} ${noun}${fatal.length === 1 ? '' : 's'}`
    const {position, line} = fatal[0]
    const detail = log ? '' : `, starting with ${line}`
    file.fail(`Failed because \`strict\` is on and the file has ${count}${detail}`, {
      place: position ? shift(position, cut) : top,
      ruleId: 'strict',
      source
    })
  }
}

/** Whether this is not what was last printed about a subject. */
function isNews(subject: string, output: string): boolean {
  const shared = globalThis as {[printedKey]?: Map<string, string>}
  shared[printedKey] ??= new Map()
  const printed = shared[printedKey]
  if ((printed.get(subject) ?? '') === output) return false
  printed.set(subject, output)
  return true
}

function shift(position: Position, lines: number): Position {
  if (lines === 0 || position.start.file) return position
  const {start, end} = position
  return {
    start: {line: start.line + lines, column: start.column},
    end: {line: end.line + lines, column: end.column}
  }
}
