import {
  block,
  type Collectors,
  type IdMark,
  idMarkOf,
  isBlank,
  type NumberingBlock,
  type Page,
  type Place,
  readIdMark,
  type Target,
  toId
} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Math as DisplayMath} from 'mdast-util-math'
import {mathNode} from './nodes.js'
import {readLastLine} from './syntax.js'
import {type Row, scanTex, type Tex, tagText} from './tex.js'

export const key = 'equations'

export interface Found {
  wrapper: NumberingBlock
  tex: Tex
  /** The formula as a whole, or its rows. */
  numbered: Array<{row: Row; target: Target}>
}

export function collectors(page: Page, found: Map<Nodes, Found>): Collectors {
  function wrap(place: Place, math: DisplayMath, tex: Tex, mark: IdMark | undefined): void {
    const labelled = tex.rows.filter((row) => row.labels.length > 0)
    const tagged = tex.rows.find((row) => row.tag)
    const rows = labelled.length > 0 ? labelled : [tagged ?? tex.whole]

    const numbered = rows.map((row, index) => {
      const names = namesOf(row, index === 0 ? tex.whole : undefined, mark?.id)
      const item = {
        key,
        id: names[0],
        aliases: names.slice(1),
        number: row.tag && tagText(row.tag),
        counted: row.noTags.length === 0
      }
      return {row, target: page.add(item, place.node)}
    })

    const wrapper = block('div', {className: ['numbering-equation']}, [math])
    found.set(math, {wrapper, tex, numbered})
    page.replace(place, wrapper)
  }

  return {
    math(node, place) {
      if (found.has(node)) return
      const late = node.value.includes('$$') ? lateId(node.value) : undefined
      if (late) {
        const reason = `Unexpected \`${late}\` after the closing \`$$\`, which makes all that follows math; move it to the opening \`$$\``
        return page.warn('id-after-fence', reason, node)
      }
      const mark = readIdMark(node.meta?.trim() ?? '')
      const tex = scanTex(node.value)
      if (mark?.unnumbered || !(mark || hasLabel(tex))) return
      if (mark) node.meta = null
      wrap(place, node, tex, mark)
    },
    paragraph(node, place) {
      const [math] = node.children
      if (math?.type !== 'inlineMath') return
      const rest = node.children.slice(1).filter((child) => !isBlank(child))
      const mark = idMarkOf(rest[0])
      if (mark?.unnumbered || rest.length > (mark ? 1 : 0)) return
      const tex = scanTex(math.value)
      if (mark || hasLabel(tex)) wrap(place, mathNode('math', math.value, math), tex, mark)
    },
    inlineMath(node) {
      if (!node.value.includes('\\label') || !hasLabel(scanTex(node.value))) return
      page.warn(
        'stray-id',
        'Unexpected `\\label` in math within a line of text; give the formula a paragraph of its own',
        node
      )
    }
  }
}

/** A row's ids, the main one first. The first row also takes those from outside the rows. */
function namesOf(row: Row, whole: Row | undefined, markedId: string | undefined): string[] {
  const labelsOf = ({labels}: Row): Array<string | undefined> =>
    labels.map(({argument}) => toId(argument))
  const names =
    row === whole
      ? [markedId, ...labelsOf(row)]
      : [...labelsOf(row), ...(whole ? [...labelsOf(whole), markedId] : [])]
  return [...new Set(names.filter((name) => name !== undefined))]
}

function hasLabel({whole, rows}: Tex): boolean {
  return [whole, ...rows].some((row) => row.labels.length > 0)
}

/** Only a parser without our syntax leaves such an id in a formula. */
function lateId(tex: string): string | undefined {
  const lines = tex.split(/\r\n?|\n/).map(readLastLine)
  return lines.find((line) => line?.tex === '')?.mark
}
