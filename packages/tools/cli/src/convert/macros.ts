import {isRecord} from '@remark-numbering/core/internal'

/** TeX by the name of the macro, with its backslash. KaTeX adds what formulas define. */
export type Macros = Record<string, string>

/** MathJax, which Quarto and bookdown use, knows these and KaTeX does not. */
export const mathJaxMacros: Macros = {
  '\\mbox': '\\text{#1}',
  '\\ensuremath': '#1',
  '\\require': '\\@secondoftwo{#1}{}'
}

/** Reads the `macros` of a config or of front matter. Throws if they are something else. */
export function readMacros(value: unknown): Macros {
  // MathJax's config has a list of the TeX and the number of its arguments.
  const entries = isRecord(value)
    ? Object.entries(value).map(([name, tex]): [string, unknown] => [name, [tex].flat()[0]])
    : undefined
  if (!entries?.every(([, tex]) => typeof tex === 'string' || typeof tex === 'number'))
    throw new Error("Expected `macros` to have TeX by name, such as `R: '\\mathbb{R}'`")
  return Object.fromEntries(entries.map(([name, tex]) => [name.replace(/^\\?/, '\\'), String(tex)]))
}

const name = String.raw`\s*(?:\{\s*(?<braced>\\[A-Za-z]+|\\.)\s*\}|(?<bare>\\[A-Za-z]+))\s*`
const command = new RegExp(
  String.raw`\\(?:new|renew|provide)command\*?${name}(?:\[(\d)\]\s*)?(?:\[([^[\]]*)\]\s*)?`,
  'g'
)
const operator = new RegExp(
  String.raw`\\DeclareMathOperator(\*?)${name}(\{(?:[^{}]|\{[^{}]*\})*\})`,
  'g'
)

const definition = /\\(?:(?:new|renew|provide)command|DeclareMathOperator|def)(?![A-Za-z])/g

/** The definitions in some HTML or TeX: each command, with the name and the group after it. */
export function definitionsIn(text: string): string[] {
  return Array.from(text.matchAll(definition), ({0: start, index}) => {
    const rest = text.slice(index + start.length, index + 2000)
    let depth = 0
    let parts = 0
    for (const piece of rest.matchAll(/\\[A-Za-z]+|\\.|[{}]/g)) {
      depth += Number(piece[0] === '{') - Number(piece[0] === '}')
      if (depth === 0 && ++parts === 2) return start + rest.slice(0, piece.index + piece[0].length)
    }
    return ''
  })
}

/**
 * Rewrites a formula's definitions with `\gdef`. In KaTeX any other ends with its formula, and
 * `\newcommand` refuses the many names that KaTeX has and LaTeX lacks, such as `\R`.
 */
export function withGlobalDefinitions(tex: string): string {
  return tex
    .replace(/\\def(?![A-Za-z]|\s*\\arraystretch)/g, '\\gdef')
    .replace(
      operator,
      (_all, star, braced, bare, text) => `\\gdef${braced ?? bare}{\\operatorname${star}${text}}`
    )
    .replace(command, (_all, braced, bare, count = '0', fallback) => {
      const macro = braced ?? bare
      const parameters = Array.from({length: Number(count)}, (_, index) => `#${index + 1}`)
      if (fallback === undefined) return `\\gdef${macro}${parameters.join('')}`
      const inner = `${macro}@optional`
      const start = `\\gdef${macro}{\\@ifnextchar[{${inner}}{${inner}[${fallback}]}}`
      return `${start}\\gdef${inner}[#1]${parameters.slice(1).join('')}`
    })
}
