import type {Context} from '@remark-numbering/core/internal'
import {type Cell, readCell} from '../read/cell.js'
import {type Arguments, callsIn} from '../read/r-code.js'
import {isOff} from '../settings.js'
import type {Values} from '../shortcodes/values.js'
import {textOf, toolOf} from './tool.js'

const fencedCell = /^```+ *(\{r\b.*\}) *\r?\n([\s\S]*?)^```/gm
/** Quarto draws these itself, whether or not it runs code. */
const drawnEngines = ['mermaid', 'dot', 'ojs']

/** The options that a cell has if it sets none: those of Quarto's settings, and of earlier R code. */
export class CellDefaults {
  readonly #context: Context
  readonly #values: Values
  #set: Arguments | undefined

  constructor(context: Context, values: Values) {
    this.#context = context
    this.#values = values
  }

  /** A cell's own value for an option such as `fig-show`, or else the one that holds for it. */
  option(cell: Cell, name: string): string | undefined {
    const [own] = cell.option(name)
    if (drawnEngines.includes(cell.engine)) return own
    const meta = (key: string): string | undefined => this.#values.get('meta', key)
    if (name === 'eval' && isOff(meta('execute.enabled'))) return 'false'
    const dotted = name.replace('-', '.')
    return (
      own ??
      this.#known().get(dotted)?.[0] ??
      this.#values.at('meta', ['knitr', 'opts_chunk', dotted]) ??
      meta(`execute.${name}`) ??
      (name === 'eval' ? meta(name) : undefined)
    )
  }

  /** Notes what a cell sets for the later ones, itself or in a script that it runs. */
  see(cell: Cell): void {
    if (cell.engine !== 'r' || isOff(this.option(cell, 'eval'))) return
    this.#run(
      callsIn(cell.code, 'source').flatMap((call) => call.get('') ?? []),
      cell.code
    )
  }

  #run(scripts: readonly string[], code = ''): void {
    for (const each of [...scripts.map((name) => textOf(this.#context, name)), code])
      for (const call of callsIn(each, 'opts_chunk$set'))
        for (const [name, value] of call) this.#known().set(name, value)
  }

  /** bookdown runs a book as one file, and what all pages share is set in the first. */
  #known(): Arguments {
    if (this.#set) return this.#set
    this.#set = new Map()
    const {files: [first] = [], scripts = []} = toolOf(this.#context) ?? {}
    this.#run(scripts)
    const file = first === undefined ? undefined : this.#context.host.readFile?.(`/${first}`)
    const text = file && 'text' in file && !file.isPage ? file.text : ''
    for (const [, info = '', body = ''] of text.matchAll(fencedCell)) {
      const cell = readCell(info, body, () => undefined)
      if (cell) this.see(cell)
    }
    return this.#set
  }
}
