// Numbers the lines of a fence. Highlighters replace the code and keep only its text, so the
// anchors of its lines stand before it.
import {
  block,
  type NumberingBlock,
  type NumberingPhrase,
  type Page,
  phrase,
  propertiesOf,
  type Target
} from '@remark-numbering/core'
import type {Code, Nodes} from 'mdast'
import {firstRemovable, readNamedLine} from './comments.js'
import {switchOnNumbers} from './info.js'

/** The lines of an algorithm have this key too. */
const key = 'lineNumbers'

export class CodeLines {
  readonly #found: Array<{anchor: NumberingPhrase; target: Target}> = []

  constructor(readonly page: Page) {}

  /** Takes the names off the lines, and gives the node to stand in the code's place. */
  collect(node: Code, listing: Target | undefined): NumberingBlock {
    const typed = node.value.split(/\r\n?|\n/)
    const named = typed.map(readNamedLine)
    const all = typed.map((line, index) => named[index]?.code ?? line)
    // Some highlighters drop the blank lines around code, and the others must count alike.
    const top = Math.max(0, all.findIndex(hasText))
    const lines = all.slice(top, all.findLastIndex(hasText) + 1)
    node.value = lines.join('\n')

    const start = switchOnNumbers(node)
    const places = this.#placesOfLines(node)
    const numberOf = (index: number): number =>
      start + Math.max(0, Math.min(index - top, lines.length - 1))
    const anchors = named.flatMap((line, index) => {
      if (!line) return []
      const number = numberOf(index)
      // Neighbours are one series, so that a reference makes a range of them.
      const first = named[index - 1] && numberOf(index - 1) < number ? undefined : number
      const item = {key, term: 'line', format: '1', id: line.id, parent: listing, held: true, first}
      const anchor = phrase('span', {className: ['numbering-anchor'], dataLine: number}, [])
      this.#found.push({anchor, target: this.page.add(item, places[index] ?? node)})
      return anchor
    })
    this.#hintAtRemovable(node, lines.slice(0, Math.max(0, named.findLastIndex(Boolean) - top)))

    const numbers = lines.map((_, index) => start + index)
    propertiesOf(node).dataNumberingLines = numbers.join('\n')
    const style = `counter-reset:numbering-line ${start - 1};--numbering-digits:${String(numbers.at(-1) ?? 1).length}`
    return block('div', {className: ['numbering-lines'], style}, [...anchors, node])
  }

  render(): void {
    for (const {anchor, target} of this.#found) this.page.mark(target, anchor)
  }

  /** The place of each line under the opening fence. */
  #placesOfLines(node: Code): Array<Pick<Nodes, 'position'>> {
    const start = node.position?.start
    if (!start) return []
    const lines = this.page.sourceOf(node).matchAll(/(?<=\n|\r(?!\n))[^\r\n]*/g)
    return Array.from(lines, ({0: {length}, index}, at) => {
      const [line, offset] = [start.line + at + 1, (start.offset ?? 0) + index]
      const end = {...start, line, column: length + 1, offset: offset + length}
      return {position: {start: {...start, line, column: 1, offset}, end}}
    })
  }

  #hintAtRemovable(node: Code, above: readonly string[]): void {
    const takesFileName =
      this.page.marksCode && !/\b(?:title=|frame=["']?none)/.test(node.meta ?? '')
    const line = above[firstRemovable(above, takesFileName)]
    if (line === undefined) return
    const reason = `Unexpected \`${line.trim()}\` above a named line, whose number is wrong if the highlighter takes that comment out; say it after the language, as with \`{2}\` or \`title="a.js"\``
    this.page.hint('near-miss', reason, node)
  }
}

const hasText = (line: string): boolean => line.trim() !== ''
