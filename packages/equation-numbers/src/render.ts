import {
  numberSpan,
  type Page,
  phrase,
  type Resolvers,
  type Spot,
  type Target
} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import {type Found, key} from './collect.js'
import {type AnyMath, mathNode} from './nodes.js'
import {applyEdits, type Command, type Edit, escapeText, isPlain, scanTex, type Tex} from './tex.js'

const removal = ({start, end}: Command): Edit => ({start, end, text: ' '})
const insertion = (at: number, text: string): Edit => ({start: at, end: at, text})

/** The number is real text beside the formula, unless it is a row's or is itself TeX. */
function isBeside({tex, numbered}: Found): boolean {
  const row = numbered[0]?.row
  return row === tex.whole && (!row.tag || isPlain(row.tag))
}

function numberEdits(found: Found): Edit[] {
  const {tex, numbered} = found
  const edits = [tex.whole, ...tex.rows]
    .flatMap((row) => [...row.labels, ...row.noTags])
    .map(removal)
  for (const {row, target} of numbered) {
    if (row.tag && isBeside(found)) edits.push(removal(row.tag))
    if (row === tex.whole || row.tag || target.number === undefined) continue
    edits.push(insertion(row.end, ` \\tag*{${escapeText(target.number)}} `))
  }
  return edits
}

export function resolvers(page: Page, found: ReadonlyMap<Nodes, Found>): Resolvers {
  let tags: Map<Target, Command | undefined> | undefined
  let hasNumbers: boolean | undefined

  function referenceEdit(command: Tex['references'][number], spot: Spot, at: Nodes): Edit {
    tags ??= new Map(
      [...found.values()].flatMap(({numbered}) =>
        numbered.map(({row, target}) => [target, row.tag] as const)
      )
    )
    const target = page.refer(command.argument, spot, at)
    const tag = target && tags.get(target)
    const number = target ? (target.number?.replace(/\.$/, '') ?? target.id) : '[???]'
    let text = escapeText(command.bare ? number.replace(/^\((.*)\)$/, '$1') : number)
    if (tag) text = command.bare || tag.starred ? tag.argument : `(${tag.argument})`
    // MathJax rejects `\text` within text.
    return {...command, text: command.inText ? `{${text}}` : `\\text{${text}}`}
  }

  function rewrite(node: AnyMath, spot: Spot): AnyMath[] | undefined {
    const ours = found.get(node)
    if (!(ours ? /\\/ : /\\(?:ref|eqref|begin)/).test(node.value)) return undefined
    const tex = ours?.tex ?? scanTex(node.value)
    // A renderer's own numbers would clash with ours. On a page with none of ours they may stay.
    hasNumbers ??= page.targets(key).some((target) => target.number !== undefined)
    const edits = [
      ...(ours ? numberEdits(ours) : []),
      ...(ours || hasNumbers ? tex.missingStars.map((at) => insertion(at, '*')) : []),
      ...tex.references.map((command) => referenceEdit(command, spot, node))
    ]
    return edits.length > 0
      ? [mathNode(node.type, applyEdits(node.value, edits).trim(), node)]
      : undefined
  }

  return {math: rewrite, inlineMath: rewrite}
}

export function render(page: Page, found: Iterable<Found>): void {
  for (const equation of found) {
    const {wrapper, tex, numbered} = equation
    const anchors: RootContent[] = []
    for (const {row, target} of numbered) {
      const anchor =
        row === tex.whole ? wrapper : phrase('span', {className: ['numbering-anchor']}, [])
      page.mark(target, anchor)
      if (anchor !== wrapper) anchors.push(anchor)
    }
    const number = isBeside(equation) ? numbered[0]?.target.number : undefined
    wrapper.children = anchors.concat(
      wrapper.children,
      number === undefined ? [] : numberSpan(number, page.language)
    )
  }
}
