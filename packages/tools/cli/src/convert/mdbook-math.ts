import type {PhrasingContent, Root} from 'mdast'
import {visit} from 'unist-util-visit'

const formula = /(\\\((?:(?!\\\().)+?\\\)|\\\[(?:(?!\\\[).)+?\\\])/s

/** MathJax finds mdBook's `\\( … \\)` and `\\[ … \\]` in the text that Markdown has made of them. */
export function remarkMdbookMath(): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'text', ({value, position}, index = 0, parent) => {
      const pieces = value.split(formula)
      if (pieces.length === 1) return undefined
      const nodes = pieces.map(
        (piece, at): PhrasingContent => ({
          ...(at % 2 ? mathOf(piece) : {type: 'text', value: piece}),
          position
        })
      )
      parent?.children.splice(index, 1, ...nodes)
      return index + nodes.length
    })
  }
}

function mathOf(typed: string): PhrasingContent {
  const value = typed.slice(2, -2).trim()
  const className = ['language-math', typed[1] === '(' ? 'math-inline' : 'math-display']
  const data = {
    hName: 'code',
    hProperties: {className},
    hChildren: [{type: 'text' as const, value}]
  }
  return {type: 'inlineMath', value, data}
}
