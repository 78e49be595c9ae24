import type {Hints} from '@remark-numbering/core'

const pandocReader = 'Pandoc’s syntax needs `remark-numbering/pandoc`, or `--pandoc` in the command'
const environment = /^\\begin\{(?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?\}/

/** Hints at LaTeX's equations that stand outside math. */
export const hints: Hints = {
  text: {
    pattern: /(?<!\\)\\begin\b/g,
    hint(_match, _place, ahead) {
      const [begin] = environment.exec(ahead) ?? []
      const reason = `Unexpected \`${begin}\` outside math; put a line \`$$\` before it and after its \`\\end\`, as ${pandocReader}`
      return begin ? {ruleId: 'other-syntax', reason} : undefined
    }
  },
  braces: ({node, previous}) => node.type === 'numberingId' && previous?.type === 'inlineMath'
}
