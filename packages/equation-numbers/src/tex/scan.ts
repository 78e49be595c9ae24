import {
  type Command,
  type Range,
  readArgument,
  readDefinition,
  tokenizer,
  withoutComments
} from './source.js'

export interface Reference extends Command {
  /** `\ref`, which has no parentheses. */
  bare: boolean
  inText: boolean
}

export interface Tag extends Command {
  references: Reference[]
}

/** A formula, or one row of `align` and its like. A tag can be added at a row's end. */
export interface Row extends Range {
  labels: Command[]
  tag: Tag | undefined
  /** `\notag` and `\nonumber`. */
  noTags: Range[]
  cells: number
}

/** An environment that LaTeX numbers, unless it is starred. */
export interface Environment {
  begin: Command
  /** Where the formula can be cut after it. */
  cut: number | undefined
  /** None in `equation` and `multline`. */
  rows: Row[]
  group: Group | undefined
}

/** `subequations`. */
export interface Group {
  /** Its `\begin` and `\end`. */
  bounds: Command[]
  labels: Command[]
}

export interface Tex {
  /** What stands outside any row. */
  whole: Row
  rows: Row[]
  environments: Environment[]
  groups: Group[]
  /** Where a `*` would stop a renderer from numbering an environment itself. */
  missingStars: number[]
  references: Reference[]
}

const withRows = /^(?:align|alignat|flalign|gather|eqnarray)\*?$/
const numbering = /^(?:align|alignat|flalign|gather|eqnarray|equation|multline)\*?$/
const textCommands = /^(?:text(?:bf|it|normal|rm|sf|tt|up)?|[hm]box)$/
const withArgument = new Set(['begin', 'end', 'label', 'tag', 'eqref', 'ref'])

export const isStarred = ({begin}: Environment): boolean => begin.argument.endsWith('*')

function newRow(start: number): Row {
  return {start, end: start, labels: [], tag: undefined, noTags: [], cells: 1}
}

/** Finds the commands that concern numbers. */
export function scanTex(source: string): Tex {
  const scanner = new Scanner(source)
  if (source.includes('\\')) scanner.scan()
  return scanner.tex
}

class Scanner {
  readonly tex: Tex = {
    whole: newRow(0),
    rows: [],
    environments: [],
    groups: [],
    missingStars: [],
    references: []
  }
  /** Open braces and environments, `subequations` aside. */
  #depth = 0
  /** The depth at which `\text{` or its like was opened. */
  #textDepth: number | undefined
  #open: {environment: Environment; depth: number; row: Row | undefined} | undefined
  #group: Group | undefined
  /** The last tag or definition. What stands in it labels nothing here. */
  #aside: Range | Tag = {start: 0, end: 0}

  constructor(readonly source: string) {}

  get #row(): Row {
    return this.#open?.row ?? this.tex.whole
  }

  scan(): void {
    const token = tokenizer()
    for (let match = token.exec(this.source); match; match = token.exec(this.source)) {
      const name = match.groups?.name ?? ''
      const range = {start: match.index, end: token.lastIndex}
      const isAside = range.start < this.#aside.end
      const found = withArgument.has(name)
        ? !(isAside && name === 'tag') && readArgument(this.source, range.start, range.end)
        : !isAside && readDefinition(this.source, range.start)
      if (found === 'unclosed') break
      if (!found) this.#sign(name || match[0], range, isAside)
      else if ('body' in found) this.#aside = found
      else if (name === 'tag') this.#tag(found)
      else {
        token.lastIndex = found.end
        this.#command(name, found, isAside)
      }
      // The escaped forms of these are text.
      if (!name && match[0] === '{') this.#depth++
      if (!name && match[0] === '}' && --this.#depth === this.#textDepth)
        this.#textDepth = undefined
    }
    this.#close(this.source.length, undefined)
  }

  #sign(sign: string, range: Range, isAside: boolean): void {
    if (textCommands.test(sign)) this.#textDepth ??= this.#depth
    if (isAside) return
    if (sign === 'notag' || sign === 'nonumber') this.#row.noTags.push(range)
    const open = this.#open
    if (!open?.row || this.#depth !== open.depth + 1) return
    if (this.source[range.start] === '&') open.row.cells++
    if (sign !== '\\' && sign !== 'cr') return
    open.environment.rows.push({...open.row, end: range.start})
    open.row = newRow(range.end)
  }

  #tag(command: Command): void {
    this.#aside = {...command, references: []}
    this.#row.tag ??= this.#aside as Tag
  }

  #command(name: string, command: Command, isAside: boolean): void {
    const {argument} = command
    if (name === 'eqref' || name === 'ref') {
      // A macro's parameter is no id.
      if (isAside && /#\d/.test(argument)) return
      const tag = isAside && 'references' in this.#aside ? this.#aside : undefined
      const inText = tag !== undefined || this.#textDepth !== undefined
      const reference = {...command, bare: name === 'ref', inText}
      this.tex.references.push(reference)
      tag?.references.push(reference)
      return
    }
    if (name !== 'label' && numbering.test(argument) && !argument.endsWith('*'))
      this.tex.missingStars.push(command.end - 1)
    if (isAside) return
    if (name === 'label') ((!this.#open && this.#group) || this.#row).labels.push(command)
    else if (argument === 'subequations') this.#bound(command, name === 'begin')
    else if (name === 'begin') this.#begin(command)
    else if (--this.#depth === this.#open?.depth)
      this.#close(command.start, this.#depth === 0 ? command.end : undefined)
  }

  #bound(command: Command, begins: boolean): void {
    if (begins && !this.#group) {
      this.#group = {bounds: [], labels: []}
      this.tex.groups.push(this.#group)
    }
    this.#group?.bounds.push(command)
    if (!begins) this.#group = undefined
  }

  #begin(begin: Command): void {
    const depth = this.#depth++
    if (this.#open?.row || !numbering.test(begin.argument)) return
    const environment: Environment = {begin, cut: undefined, rows: [], group: this.#group}
    const row = withRows.test(begin.argument) ? newRow(begin.end) : undefined
    this.tex.environments.push(environment)
    this.#open = {environment, depth, row}
  }

  #close(end: number, cut: number | undefined): void {
    if (!this.#open) return
    const {environment, row} = this.#open
    // A `\\` after the last row, with or without a length, opens no other.
    const content = row && withoutComments(this.source.slice(row.start, end)).trim()
    if (row && content?.replace(/^\[[^\]]*\]/, '')) environment.rows.push({...row, end})
    for (const closed of environment.rows) this.tex.rows.push(closed)
    environment.cut = cut
    this.#open = undefined
  }
}
