// No cell is run. Its options and its code tell which figures and tables it would give.
import type {RootContent} from 'mdast'
import {noAttributes} from '../read/attributes.js'
import type {Cell} from '../read/cell.js'
import {callsIn, plotsIn} from '../read/r-code.js'
import {isOff} from '../settings.js'
import {figure} from './directives.js'
import type {Reading} from './scope.js'

interface Output {
  /** Without one it has no number. `_` is one without a name. */
  id: string | undefined
  aliases?: string[]
  caption: string
  /** The captions of its parts. */
  parts?: string[]
}

/** A cell in its page. */
interface Run {
  cell: Cell
  label: string
  /** An option's value, with the page's defaults. */
  option(name: string): string | undefined
  /** How many plots it draws for one caption, if they would have an id. */
  plots(id: string): number
}

type Rule = (run: Run) => Output[]

const hidesPlots = ({option}: Run): boolean =>
  ['eval', 'output'].some((name) => isOff(option(name))) ||
  option('fig-show') === 'hide' ||
  option('fig-keep') === 'none'

/** Nothing, if it may well draw more than one. Only R is read. */
function plotsOf({engine, code}: Cell): number | undefined {
  if (engine === 'r') return plotsIn(code)
  return code.split('.show()').length > 2 ? undefined : 1
}

const kables = ({code}: Cell) => callsIn(code, 'kable', 'kbl')

/** Each of several plots has a number of its own, and its place at the end of its id. */
function eachPlot(run: Run, id: string, given: string[]): Output[] {
  const count = given.length > 1 ? given.length : run.plots(id)
  return Array.from({length: count}, (_, at) => {
    const caption = given[at] ?? given[0] ?? ''
    if (count === 1 || id === '_') return {id, caption}
    // A guess may be wrong, and older versions of knitr left the dash out.
    const isGuess = given.length < 2
    const aliases = isGuess ? (at === 0 ? [id] : []) : id[3] === ':' ? [id + (at + 1)] : []
    return {id: `${id}-${at + 1}`, aliases, caption}
  })
}

/** `true` asks for letters alone. */
function subcaptions({cell}: Run, prefix: string, count: () => number): string[] {
  const given = cell.option(`${prefix}-subcap`).filter((value) => value !== 'false')
  return given[0] === 'true' ? Array(Math.max(count(), 2)).fill('') : given
}

const unnumbered = (caption: string): Output => ({id: undefined, caption})

const quarto: Record<'figures' | 'tables', Rule> = {
  figures(run) {
    const {cell, label} = run
    const captions = cell.option('fig-cap')
    if (!label.startsWith('fig-')) return hidesPlots(run) ? [] : captions.map(unnumbered)
    const parts = subcaptions(run, 'fig', () => plotsOf(cell) ?? 0)
    // With parts the whole cell is the figure, even if it draws nothing.
    if (parts.length > 0) return [{id: label, caption: captions[0] ?? '', parts}]
    return hidesPlots(run) ? [] : eachPlot(run, label, captions)
  },
  // The whole cell is one table, whatever it prints.
  tables(run) {
    const {cell, label, option} = run
    const captions = cell.option('tbl-cap')
    if (!label.startsWith('tbl-')) return isOff(option('eval')) ? [] : captions.map(unnumbered)
    if (captions.length > 1) return [{id: label, caption: '', parts: captions}]
    const caption = captions[0] ?? kables(cell).at(-1)?.get('caption')?.[0] ?? ''
    return [{id: label, caption, parts: subcaptions(run, 'tbl', () => kables(cell).length)}]
  }
}

const typedLabel = /^\(\\#tab:([^\s()]+)\)\s*/

const bookdown: typeof quarto = {
  figures(run) {
    const captions = run.cell.option('fig-cap').filter((caption) => caption.trim())
    const id = run.label ? `fig:${run.label}` : '_'
    if (hidesPlots(run) || captions.length === 0) return []
    if (/^(?:hold|animate)$/.test(run.option('fig-show') ?? ''))
      return [{id, caption: captions.at(-1) ?? ''}]
    return eachPlot(run, id, captions)
  },
  // Tables with one label have one number. Only `kable` gives its caption the cell's label.
  tables({cell, label, option}) {
    if (isOff(option('eval')) || /^(?:hide|false|f)$/i.test(option('results') ?? '')) return []
    const [given] = [...cell.option('tab-cap'), ...cell.option('tbl-cap')]
    const captions = new Map<string, string>(given ? [[label, given]] : [])
    const calls = kables(cell)
    for (const call of [...calls, ...callsIn(cell.code, 'pander', 'datatable')]) {
      const [caption] = call.get('caption') ?? []
      const own = calls.includes(call) ? (call.get('label')?.[0] ?? label) : undefined
      const name = typedLabel.exec(caption ?? '')?.[1] ?? own
      if (caption !== undefined && name !== undefined && !captions.has(name))
        captions.set(name, caption.replace(typedLabel, ''))
    }
    return Array.from(captions, ([name, caption]) => ({id: name ? `tab:${name}` : '_', caption}))
  }
}

/** Outside a project, a cell's label and spelling and its file's extension tell whose it is. */
function rulesFor({tool, page}: Reading, {cell, label}: Run, prefix: string): typeof quarto {
  if (tool) return tool.name === 'quarto' ? quarto : bookdown
  const extension = page.file.extname?.toLowerCase()
  if (extension === '.qmd' || label.startsWith(`${prefix}-`)) return quarto
  const isInCode = prefix === 'tbl' && cell.option('tbl-cap').length === 0
  return extension === '.rmd' || isInCode || cell.isDotted('fig-cap') ? bookdown : quarto
}

function isMentioned({page}: Reading, id: string): boolean {
  const escaped = id.replace(/\W/g, (sign) => `\\${sign}`)
  return new RegExp(`@(?:ref\\()?${escaped}(?![\\w-])`, 'i').test(page.sourceOf(page.tree))
}

const kinds = [
  ['figures', 'fig'],
  ['tables', 'tbl']
] as const

const plainSwitch = /^(?:true|t|yes|on|[-\dc(),: ]+|!?(?:knitr:+)?is_(?:html|latex)_output\(\))$/i

/** The figures and tables that running a cell would give. Its code stands in the first. */
export function outputsOf(context: Reading, cell: Cell, code: RootContent): RootContent[] {
  const {page, tool, cells} = context
  const guess = (what: string): void => {
    const reason = `Cannot tell what this cell shows without running it, so later numbers may differ; it is counted as if ${what}`
    page.hint('tool-mismatch', reason, code)
  }
  const run: Run = {
    cell,
    label: cell.option('label')[0] ?? '',
    option: (name) => cells.option(cell, name),
    plots(id) {
      const keepsOne = /^(?:first|last|\d+)$/.test(run.option('fig-keep') ?? '')
      const count = tool && !keepsOne ? plotsOf(cell) : 1
      // The tool resolves a reference to the plain id only if there is exactly one plot.
      if (count === 1 || isMentioned(context, id)) return 1
      const plots = count
        ? `${count} plots, each with a number`
        : count === 0
          ? 'no plot'
          : 'one plot'
      guess(`it drew ${plots}`)
      return count ?? 1
    }
  }
  if (isOff(run.option('include'))) return [code]

  const outputs = kinds.flatMap(([key, prefix]) => {
    const rule = rulesFor(context, run, prefix)[key]
    return rule(run).map((output) => ({...output, key}))
  })
  const computed = ['eval', 'include'].find((name) => {
    const value = run.option(name)
    return value !== undefined && !isOff(value) && !plainSwitch.test(value)
  })
  if (tool && computed && outputs.some(({id}) => id)) guess(`\`${computed}\` were true`)

  const make = (key: string, id: string | undefined, caption: string, body: RootContent[]) =>
    figure(key, {...noAttributes(), id}, page.parseInline(caption, code), body, code)
  const nodes = outputs.map(({key, id, aliases = [], caption, parts = []}, index) => {
    const body = parts.map((part, at) => make(key, `${id}-${at + 1}`, part, []))
    const node = make(key, id, caption, index === 0 ? [code, ...body] : body)
    // `\@ref(fig:fig-a)` is read as `@fig-a`.
    const asInQuarto = /^(?:fig:(?=fig-)|tab:(?=tbl-))(.+)/.exec(id ?? '')?.slice(1) ?? []
    return {...node, data: {numberingAliases: [...aliases, ...asInQuarto]}}
  })
  return nodes.length > 0 ? nodes : [code]
}
