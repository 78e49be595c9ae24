// Quarto and bookdown number an element only by an id of their own, and only where it stands just so.
import {type Item, isBlank, type Page} from '@remark-numbering/core'
import type {Placed} from '@remark-numbering/core/internal'
import type {Nodes, Paragraph} from 'mdast'
import {readAttributes} from '../read/attributes.js'
import {calloutOf, figureKeyOf, theoremOf} from '../read/ids.js'

const equationAdvice = 'write `$$ {#eq-name}` at the end of the formula'
const imageAdvice = 'put the image in a paragraph of its own, with the braces straight after it'
const texLabel = /\\label\{([^\s{}]+)\}/g

/** The ids on a page that stand where Quarto does not see them, each with how to mend that. */
function misplacedIds(page: Page): Map<string, string> {
  const found = new Map<string, string>()
  const placed = new Set<string>()
  const note = (id: string | undefined, isPlaced: boolean, advice: string): void => {
    if (id && isPlaced) placed.add(id)
    else if (id) found.set(id, advice)
  }

  function inParagraph({children}: Paragraph): void {
    for (const [index, node] of children.entries()) {
      const id = node.type === 'pandocAttributes' ? readAttributes(node.value)?.id : undefined
      const gap = isBlank(children[index - 1]) ? children[index - 1] : undefined
      const owner = children[index - (gap ? 2 : 1)]
      if (id?.startsWith('eq-')) {
        const isOnItsLine = gap?.type !== 'text' || !/[\r\n]/.test(gap.value)
        note(id, owner?.type === 'inlineMath' && isOnItsLine, equationAdvice)
      } else if (owner?.type === 'image') {
        // A title, a space and then the braces are our own syntax.
        note(id, gap ? Boolean(owner.title) : children.length === 2, imageAdvice)
      }
    }
  }

  for (const {node} of page.select('paragraph', 'pandocMath', 'inlineMath', 'pandocFormula')) {
    if (node.type === 'paragraph') inParagraph(node)
    if (!('value' in node)) continue
    for (const [, id] of node.value.matchAll(texLabel)) note(id, false, equationAdvice)
    const [, dollars, id] = /(\$\$)? *\{#([^\s{}]+)/.exec(node.value) ?? []
    note(id, dollars !== undefined, equationAdvice)
  }
  for (const id of placed) found.delete(id)
  return found
}

type Counts = (item: Item, at: Placed) => boolean

/** Whether an element's number does not depend on its id. */
const isExempt = ({key, depth, follows, number}: Item): boolean =>
  Boolean(depth || follows) ||
  number !== undefined ||
  /^(?:footnotes|tableNotes|lists|lineNumbers|parts)$/.test(key)

/** Gives a hint if there is advice, and says whether the element counts. */
function accepts(page: Page, tool: string, id: string, advice: string, at: Placed): boolean {
  const reason = `Unexpected id \`${id}\`, which takes no number in ${tool}; ${advice}`
  if (advice) page.hint('near-miss', reason, at)
  return !advice
}

/** Takes a page as it was parsed. */
export function countsInQuarto(page: Page): Counts {
  const misplaced = misplacedIds(page)
  return (item, at) => {
    const {id, parent} = item
    if (isExempt(item)) return true
    if (id === undefined) return Boolean(parent)
    const hasPrefix =
      id.startsWith('eq-') || (id[3] === '-' && (figureKeyOf(id) ?? theoremOf(id) ?? calloutOf(id)))
    const advice = hasPrefix || parent ? '' : 'start it with a prefix such as `fig-`'
    return accepts(page, 'Quarto', id, misplaced.get(id) ?? advice, at)
  }
}

const bookdownPrefixes = new Map(Object.entries({figures: 'fig', tables: 'tab', equations: 'eq'}))
const otherSpelling = /(?:\{#|\\label\{)([^\s{}]+)/g

/** bookdown counts its theorems, and the labels `(\#fig:name)` that a cell or the author writes. */
export function countsInBookdown(page: Page): Counts {
  const source = page.sourceOf(page.tree)
  const others = new Set(Array.from(source.matchAll(otherSpelling), ([, id]) => id))
  return (item, at) => {
    const {id, key} = item
    const prefix = bookdownPrefixes.get(key)
    if (isExempt(item) || item.parent) return true
    // A cell without a name gives a directive, and an image with a title does not.
    if (id === undefined) return !prefix || (at as Nodes).type === 'containerDirective'
    if (!prefix) return !theoremOf(id)
    const isOther = others.has(id) && !source.includes(`(\\#${id})`)
    const advice = isOther
      ? `label it with \`(\\#${prefix}:name)\``
      : /^\w+:[-/\p{L}\p{N}]+$/u.test(id)
        ? ''
        : 'use only letters, digits and dashes in its label'
    return accepts(page, 'bookdown', id, advice, at)
  }
}
