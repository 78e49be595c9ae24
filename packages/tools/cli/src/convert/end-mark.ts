import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'
import {findAll, hasClass, textOf} from '../output/elements.js'

const qedhere = /\\qedhere(?![A-Za-z])/g

const formulasIn = (tree: Root | Element): Element[] =>
  findAll(tree, (node) => hasClass(node, 'language-math'))

/** amsthm's `\qedhere`, which KaTeX lacks, moves a proof's end mark into a formula. */
export function moveEndMarks(tree: Root): void {
  if (!formulasIn(tree).some((formula) => textOf(formula).match(qedhere))) return
  for (const proof of findAll(tree, ({properties}) => properties.dataBlock === 'proof')) {
    const last = proof.children.findLast((node) => node.type === 'element')
    const ends = proof.children.filter(
      (node) => node.type === 'element' && node.properties.dataBlock !== 'proof'
    )
    if (
      !last ||
      !formulasIn({...proof, children: ends}).some((formula) => textOf(formula).match(qedhere))
    )
      continue
    last.children = last.children.filter((node) => !hasClass(node, 'numbering-qed'))
    if (last.children.length === 0) proof.children.splice(proof.children.indexOf(last), 1)
  }
  for (const formula of formulasIn(tree))
    visit(formula, 'text', (tex) => {
      // As a tag it stands at the margin, but a row has only one.
      const isTag =
        !hasClass(formula, 'math-inline') &&
        !/\\tag\b|\\begin\{(?:align|gather|equation)\}/.test(tex.value)
      tex.value = tex.value.replace(qedhere, () =>
        isTag ? '\\tag*{$\\blacksquare$}' : '\\quad\\blacksquare'
      )
    })
}
