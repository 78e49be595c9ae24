// The comments in a fence with `lines` that concern its numbers.
import {readIdMark} from '@remark-numbering/core'

const id = String.raw`(\{#[^\s{}]+\})`
/** A sign that is an operator in some languages needs a space before it. */
const lastComment = new RegExp(
  [
    String.raw`(?:\/\/+|(?<!\S)(?:#+|--|%+|;+))\s*${id}`,
    String.raw`\{\/\*\s*${id}\s*\*\/\}`,
    String.raw`\/\*\s*${id}\s*\*\/`,
    String.raw`\(\*\s*${id}\s*\*\)`,
    String.raw`<!--\s*${id}\s*-->`
  ]
    .map((spelling) => `${spelling}$`)
    .join('|')
)
/** Longer than any such comment. */
const searched = 300

/** Takes the comment that names a line off its end. */
export function readNamedLine(line: string): {code: string; id: string} | undefined {
  if (!line.includes('{#')) return undefined
  const typed = line.trimEnd()
  const [comment, ...marks] = lastComment.exec(typed.slice(-searched)) ?? []
  const name = comment && readIdMark(marks.join(''))?.id
  return name ? {code: typed.slice(0, -comment.length).trimEnd(), id: name} : undefined
}

const opener = String.raw`^\s*(?:\{?\/[/*]|#|--|%|;|<!--)\s*`
const closer = String.raw`\s*(?:\*\/\}?|-->)?$`
/** Docusaurus and Shiki's transformers take these lines out. */
const instruction = new RegExp(
  String.raw`${opener}(?:highlight-(?:next-line|start|end)|\[!code [^\]]+\])${closer}`
)
/** Expressive Code makes a title of this, among the first lines. */
const fileName = new RegExp(
  String.raw`${opener}(?:[\w ]+: *)?[\w@~[\]-]*[./][\w@./[\]-]*\w${closer}`
)

/** The index of the first line that a highlighter may take out, or -1. */
export function firstRemovable(lines: readonly string[], takesFileName: boolean): number {
  return lines.findIndex(
    (line, index) =>
      line.length < searched &&
      (instruction.test(line) || (takesFileName && index < 4 && fileName.test(line)))
  )
}
