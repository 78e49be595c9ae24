// Quarto numbers an element only by an id with its prefix, and only where that id stands just so.
import {type Item, isBlank, type Page} from '@remark-numbering/core'
import type {Paragraph} from 'mdast'
import {readAttributes} from '../read/attributes.js'
import {calloutOf, figureKeyOf, theoremOf} from '../read/ids.js'

const equationAdvice = 'write `$$ {#eq-name}` at the end of the formula'
const imageAdvice = 'put the image in a paragraph of its own, with the braces straight after it'
const texLabel = /\\label\{([^\s{}]+)\}/g

/** The ids on a page that stand where Quarto does not see them, each with how to mend that. */
export function misplacedIds(page: Page): Map<string, string> {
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

/** Whether Quarto would count an element. One with an id that it would not gets a hint. */
export function countsInQuarto(
  page: Page,
  misplaced: ReadonlyMap<string, string>
): (item: Item, at: Parameters<Page['add']>[1]) => boolean {
  return ({id, key, depth, parent, number, follows}, at) => {
    if (depth || parent || follows || number !== undefined) return true
    if (/^(?:footnotes|lists|parts)$/.test(key)) return true
    if (id === undefined) return false
    const hasPrefix =
      id.startsWith('eq-') || (id[3] === '-' && (figureKeyOf(id) ?? theoremOf(id) ?? calloutOf(id)))
    const advice = misplaced.get(id) ?? (hasPrefix ? '' : 'start it with a prefix such as `fig-`')
    if (advice)
      page.hint(
        'near-miss',
        `Unexpected id \`${id}\`, which takes no number in Quarto; ${advice}`,
        at
      )
    return !advice
  }
}
