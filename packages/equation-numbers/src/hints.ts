// Advice on formulas that the pipeline has read as text.
import type {Hint, Hints, Page} from '@remark-numbering/core'
import type {Nodes} from 'mdast'

const pandocReader = 'Pandoc’s syntax needs `remark-numbering/pandoc`, or `--pandoc` in the command'
const environment = /^\\begin\{(?:equation|align|alignat|flalign|gather|multline|eqnarray)\*?\}/
const label = /^\\label\{([^\s{}]+)\}/
const namedInFormula = /\\label\{([^\s{}]+)\}|\$\$[ \t]*\{#([^\s{}]+)/g

const turnMathOn =
  'the pipeline reads no math, so add `remark-math` and a renderer such as `rehype-katex`'
const useDollars =
  'only `$$` makes a formula, so put a line `$$` in place of each of `\\[` and `\\]`'

export function hints(page: Page): Hints {
  const readsMath = (): boolean => page.parseInline('$$a$$', page.tree)[0]?.type === 'inlineMath'
  const causes = new Map<Nodes, string | undefined>()
  let causesById: Map<string, string> | undefined
  /** The ids whose reference has a warning already. */
  const explained = new Set<string>()

  /** Why a paragraph that looks like a formula is none. */
  function causeIn(node: Nodes): string | undefined {
    if (!causes.has(node)) {
      const source = node.type === 'paragraph' ? page.sourceOf(node) : ''
      const hasDollars = /(?<![\\`])\$\$/.test(source)
      if (/(?<![\\`])\\\[/.test(source) && source.includes('\\]') && !hasDollars)
        causes.set(node, readsMath() ? useDollars : `${useDollars}; also ${turnMathOn}`)
      else causes.set(node, hasDollars && !readsMath() ? turnMathOn : undefined)
    }
    return causes.get(node)
  }

  function findIds(): Map<string, string> {
    const found = new Map<string, string>()
    for (const {node} of page.select('paragraph'))
      for (const [, labelled, marked = ''] of page.sourceOf(node).matchAll(namedInFormula)) {
        const cause = causeIn(node)
        if (cause) found.set(labelled ?? marked, cause)
      }
    return found
  }

  function ofLabel(ahead: string, cause: string | undefined): Hint | undefined {
    const [typed, id = ''] = label.exec(ahead) ?? []
    if (!typed || !cause || explained.has(id)) return undefined
    return {ruleId: 'other-syntax', reason: `Unexpected \`${typed}\` outside math; ${cause}`}
  }

  return {
    text: {
      pattern: /(?<!\\)\\(?:begin|label)\b/g,
      hint([command], {parent}, ahead) {
        const cause = parent && causeIn(parent.node)
        if (command === '\\label') return ofLabel(ahead, cause)
        const [begin] = environment.exec(ahead) ?? []
        const advice = `put a line \`$$\` before it and after its \`\\end\`, as ${pandocReader}`
        const reason = `Unexpected \`${begin}\` outside math; ${cause === turnMathOn ? cause : advice}`
        return begin ? {ruleId: 'other-syntax', reason} : undefined
      }
    },
    braces({node, parent, previous, before}) {
      if (node.type !== 'numberingId') return false
      return (
        (/\$\$\s*$/.test(before) && parent && causeIn(parent)) || previous?.type === 'inlineMath'
      )
    },
    unknownId(id) {
      causesById ??= findIds()
      const cause = causesById.get(id)
      if (cause) explained.add(id)
      return cause && `its formula is read as text: ${cause}`
    }
  }
}
