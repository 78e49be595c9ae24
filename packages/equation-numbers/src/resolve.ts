// Rewrites the TeX that the renderer gets: labels go, and numbers come in.
import type {Page, Resolvers, Spot, Target} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import {type Equation, type Found, key} from './found.js'
import {type AnyMath, mathNode} from './nodes.js'
import {isBeside} from './render.js'
import {numberColumn} from './tex/column.js'
import {type Reference, type Row, scanTex, type Tag} from './tex/scan.js'
import {applyEdits, type Edit, insertion, removal} from './tex/source.js'
import {escapeText} from './tex/text.js'
import {withoutCalls} from './tex/travel.js'

const missing = '[???]'
const tagTex = ({argument, starred}: Tag): string => (starred ? argument : `(${argument})`)

/** `dropsTags` says that the renderer cannot show the tag of a row. */
export function resolvers(page: Page, {equations}: Found, dropsTags: () => boolean): Resolvers {
  let tags: Map<Target, Tag | undefined> | undefined
  let hasNumbers: boolean | undefined

  function referenceEdit(reference: Reference, target: Target | undefined): Edit {
    tags ??= new Map(
      [...equations.values()].flatMap(({numbered}) =>
        numbered.map(({row, target}) => [target, row.tag] as const)
      )
    )
    const tag = target && tags.get(target)
    const number = target ? (target.fullNumber?.replace(/\.$/, '') ?? target.id) : missing
    let text = escapeText(reference.bare ? number.replace(/^\((.*)\)$/, '$1') : number)
    if (tag?.references.length === 0) text = reference.bare ? tag.argument : tagTex(tag)
    // MathJax rejects `\text` within text.
    return {...reference, text: reference.inText ? `{${text}}` : `\\text{${text}}`}
  }

  /** An unknown id in a `\tag` gets only a hint, which fails no `strict` build. */
  function findInTag({argument: id}: Reference, spot: Spot, at: Nodes): Target | undefined {
    const target = page.find(id, spot, at)
    const reason = `Unexpected reference to unknown id \`${id}\` in a \`\\tag\`; add \`\\label{${id}}\` to its target`
    if (!target && !spot.titleOf) page.hint('unknown-reference', reason, at)
    return target
  }

  function hintAtCircles({numbered}: Equation, spot: Spot, at: Nodes): void {
    for (const {row, target} of numbered) {
      const ids = row.tag?.references.map(({argument}) => argument) ?? []
      if (!target.number?.includes(missing) || !ids.every((id) => page.find(id, spot, at))) continue
      const reason = `Cannot find the number of \`\\tag{${row.tag?.argument}}\`; refer to an element whose own number is known without this one`
      page.hint('unknown-reference', reason, at)
    }
  }

  function rewrite(node: AnyMath, spot: Spot): AnyMath[] | undefined {
    const ours = equations.get(node)
    if (!(ours ? /\\/ : /\\(?:ref|eqref|begin)/).test(node.value)) return undefined
    const tex = ours?.tex ?? scanTex(node.value)
    const inTags = new Set([tex.whole, ...tex.rows].flatMap(({tag}) => tag?.references ?? []))
    const targetOf = (one: Reference): Target | undefined =>
      inTags.has(one) ? findInTag(one, spot, node) : page.refer(one.argument, spot, node)
    const references = new Map(
      tex.references.map((one) => [one, referenceEdit(one, targetOf(one))])
    )
    const edits = [...references.values()]
    // A renderer's own numbers would clash with ours. On a page with none of ours they may stay.
    hasNumbers ??= page.targets(key).some((target) => target.number !== undefined)
    if (ours || hasNumbers) {
      const numbers = rowNumbers(ours)
      const shown = ({tag}: Row): string | undefined => tag && resolvedTag(tag)
      const resolvedTag = (tag: Tag): string => {
        const inner = tag.references.flatMap((one) => references.get(one) ?? [])
        const whole = applyEdits(node.value.slice(0, tag.end), inner).slice(tag.start)
        return tagTex({...tag, argument: whole.slice(whole.indexOf('{') + 1, -1)})
      }
      edits.push(
        ...tex.missingStars.map((at) => insertion(at, '*')),
        ...(dropsTags()
          ? numberColumn(node.value, tex, (row) => numbers.get(row) ?? shown(row))
          : Array.from(numbers, ([row, number]) => insertion(row.end, ` \\tag*{${number}} `)))
      )
    }
    if (ours) {
      hintAtCircles(ours, spot, node)
      edits.push(...removals(ours))
    }
    return edits.length > 0
      ? [mathNode(node.type, applyEdits(node.value, edits).trim(), node)]
      : undefined
  }

  function resolve(node: AnyMath, spot: Spot): AnyMath[] | undefined {
    const rewritten = rewrite(node, spot)
    const macros = node.data?.numberingMacros
    if (!macros) return rewritten
    const [shown = node] = rewritten ?? []
    const {value, data} = mathNode(node.type, withoutCalls(shown.value, macros), node)
    // An inline formula's data is made from the original's.
    delete data?.numberingMacros
    delete data?.numberingCopy
    if (spot.titleOf) return [{...shown, value, data} as AnyMath]
    shown.data = {...shown.data, numberingCopy: {value, data}}
    return rewritten
  }

  return {math: resolve, inlineMath: resolve}
}

/** The counted numbers of rows, as TeX. */
function rowNumbers(equation: Equation | undefined): Map<Row, string> {
  const numbers = new Map<Row, string>()
  for (const {row, target} of equation?.numbered ?? []) {
    if (row !== equation?.tex.whole && !row.tag && target.number !== undefined)
      numbers.set(row, escapeText(target.number))
  }
  return numbers
}

function removals(equation: Equation): Edit[] {
  const {whole, rows} = equation.tex
  const commands = [whole, ...rows].flatMap((row) => [...row.labels, ...row.noTags])
  return [...commands, ...(whole.tag && isBeside(equation) ? [whole.tag] : [])].map(removal)
}
