import {type Context, limits} from '@remark-numbering/core/internal'
import type {Values} from './values.js'

/** A line of Markdown, and where it was typed. */
export interface Line {
  text: string
  line: number
  /** Missing in the page's own file. */
  file: string | undefined
}

const include = /^[ \t]*\{\{<\s*include\s+(?:"([^"]+)"|'([^']+)'|(\S+?))\s*>\}\}[ \t]*$/
const escaped = String.raw`\{(?<braced>\{\{<[^{}]*>\}\})\}|\{\{<\/\*(?<commented>[^{}]*)\*\/>\}\}`
const known = String.raw`\{\{<\s*(?:(?<kind>var|meta)\s+["']?(?<key>[^\s"'<>{}]+)["']?|pagebreak)\s*>\}\}`
const shortcode = new RegExp(`${escaped}|${known}`, 'g')

/** Marks a value's place with characters of Unicode's private use area, which are no syntax. */
export const placeholder = /\ue0f0(\d+)\ue0f1+/g

/** What one page may include. */
const maxFiles = 1000
const maxCharacters = 2_000_000
/** After this many includes that were too much, a page tries no other. */
const maxRefusals = 5

export function linesOf(text: string, first: number, file?: string): Line[] {
  return text.split(/\r\n?|\n/).map((line, index) => ({text: line, line: first + index, file}))
}

/** Puts files in the place of includes, and placeholders in that of other shortcodes. */
export class Expander {
  /** What each placeholder stands for. It goes in after parsing, so that it stays text. */
  readonly texts: string[] = []
  readonly #context: Context
  readonly #values: Values
  #used = {files: 0, characters: 0}
  #refusals = 0

  constructor(context: Context, values: Values) {
    this.#context = context
    this.#values = values
  }

  /** Expands lines of the page itself. An include that is too much is left out whole. */
  expand(lines: readonly Line[]): Line[] {
    return lines.flatMap((line) => {
      const before = {...this.#used}
      const result: Line[] = []
      if (this.#add(line, [], result)) return result
      if (++this.#refusals < maxRefusals) this.#used = before
      const reason = `Unexpected includes of over ${maxFiles} files, ${maxCharacters} characters or ${limits.blockNesting} levels; this one stays text`
      return [this.#refuse(line, 'limit', reason)]
    })
  }

  /** `false` past a limit. `open` has the files that are being included. */
  #add(line: Line, open: readonly string[], result: Line[]): boolean {
    const [, ...names] = include.exec(line.text) ?? []
    const name = names.find(Boolean)
    const file = name === undefined ? undefined : this.#context.host.readFile?.(name)
    if (!file) {
      result.push({...line, text: this.#withPlaceholders(line.text)})
      return true
    }
    if ('fault' in file || file.isPage || open.includes(file.path)) {
      const fault = 'fault' in file ? file.fault : 'it would include itself'
      result.push(this.#refuse(line, 'unreadable-include', `Cannot include \`${name}\`: ${fault}`))
      return true
    }

    const used = this.#used
    used.files++
    used.characters += file.text.length
    if (used.files > maxFiles || used.characters > maxCharacters) return false
    const inner = [...open, file.path]
    // The blank line at its end keeps its last paragraph from the text after it.
    const lines = linesOf(file.text.replace(/\r?\n?$/, '\n'), 1, file.path)
    return (
      open.length < limits.blockNesting && lines.every((each) => this.#add(each, inner, result))
    )
  }

  #refuse(at: Line, ruleId: string, reason: string): Line {
    const point = {line: at.line, column: at.text.indexOf('{') + 1, file: at.file}
    this.#context.page.warn(ruleId, reason, {position: {start: point, end: point}})
    return {...at, text: at.text.replace(/\{.*\}/, (typed) => this.#placeholder(typed, typed))}
  }

  #withPlaceholders(text: string): string {
    return text.replace(shortcode, (typed, braced, commented, kind, key) => {
      const literal = commented === undefined ? braced : `{{<${commented}>}}`
      const value = kind ? this.#values.get(kind, key) : (literal ?? '')
      this.#used.characters += value?.length ?? 0
      const fits = value !== undefined && this.#used.characters <= maxCharacters
      return fits ? this.#placeholder(typed, value) : typed
    })
  }

  /** It is as long as what was typed, so that later columns stay right. */
  #placeholder(typed: string, value: string): string {
    return `\ue0f0${this.texts.push(value) - 1}\ue0f1`.padEnd(typed.length, '\ue0f1')
  }
}
