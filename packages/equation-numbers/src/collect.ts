import {block, type Collectors, type Item, type Page, type Place} from '@remark-numbering/core'
import type {Nodes, Paragraph, RootContent} from 'mdast'
import type {Math as DisplayMath} from 'mdast-util-math'
import {type Found, key} from './found.js'
import {formulaLines, holdsOnly, type Line, paragraphOf} from './lines.js'
import {lateId, markingOf, takeMarks} from './marks.js'
import {type AnyMath, mathNode, setTex} from './nodes.js'
import {hasLabel, idsOf, namesOf, numberedRows, numberOf} from './rows.js'
import {type Heritage, splitSubequations} from './subequations.js'
import {Macros} from './tex/macros.js'
import {type Row, scanTex, type Tex} from './tex/scan.js'
import {PageMacros} from './tex/travel.js'

export function collectors(page: Page, {equations, families}: Found): Collectors {
  const numbersAll = (): boolean => page.setting('allEquations') === true
  const macros = new Macros()
  let pageMacros: PageMacros | undefined
  const expanded = new Set<Nodes>()
  const made = new Map<Nodes, Heritage>()

  function expand(node: AnyMath): string {
    if (expanded.has(node) || macros.isExhausted) return node.value
    expanded.add(node)
    setTex(node, macros.expand(node.value))
    if (macros.isExhausted)
      page.warn('limit', 'Unexpected macros that insert this much; later calls stay as typed', node)
    return node.value
  }

  function noteMacros(node: AnyMath): void {
    pageMacros ??= new PageMacros(String(page.setting('macros') ?? ''))
    const called = pageMacros.calledBy(node.value)
    if (called.length > 0) node.data = {...node.data, numberingMacros: called}
  }

  function adopt(node: DisplayMath, heritage: Heritage): void {
    made.set(node, heritage)
    expanded.add(node)
  }

  function wrap(place: Place<DisplayMath>, tex: Tex, {marking, family}: Heritage): void {
    const {node} = place
    if (family && !family.target) {
      family.target = page.add(family.item, node)
      families.push(family)
    }
    const {ids = [], counted = true, number, ...attributes} = marking ?? {}
    const numbersRest = counted && (family !== undefined || numbersAll())
    const rows = numberedRows(tex, marking !== undefined, numbersRest)
    if (rows.length === 0) return
    for (const row of rows) hintAtSecondLabel(page, row, node)

    const itemOf = (row: Row, isFirst: boolean): Item => {
      // The first row also takes the ids from outside the rows.
      const outer = row === tex.whole ? ids : [...idsOf(tex.whole.labels), ...ids]
      const own = idsOf(row.labels)
      return {
        key,
        ...attributes,
        ...namesOf(row === tex.whole ? [...outer, ...own] : [...own, ...(isFirst ? outer : [])]),
        number: isFirst ? number : undefined,
        ...(row.tag && numberOf(row.tag, node.value)),
        counted: counted && row.noTags.length === 0,
        parent: row.tag ? undefined : family?.target
      }
    }
    const numbered = rows.map((row, at) => ({row, target: page.add(itemOf(row, at === 0), node)}))
    const wrapper = block('div', {className: ['numbering-equation']}, [node])
    equations.set(node, {wrapper, source: node.value, tex, numbered})
    page.replace(place, wrapper)
  }

  /** `$$…$$` on one line is inline to `remark-math`, but among no text it is meant as a display. */
  function isDisplay({math, marks}: Line, isAmongText: boolean): boolean {
    if (marks.length > 0 || hasLabel(scanTex(expand(math)))) return true
    return !isAmongText && numbersAll() && page.sourceOf(math).startsWith('$$')
  }

  function splitParagraph(node: Paragraph, place: Place): void {
    const lines = formulaLines(node)
    const isAmongText = lines.length === 0 || !holdsOnly(node, lines)
    const nodes: RootContent[] = []
    let done = 0
    for (const line of lines.filter((line) => isDisplay(line, isAmongText))) {
      const math = mathNode('math', expand(line.math), line.math)
      adopt(math, {marking: markingOf(page, line.marks, math)})
      nodes.push(...paragraphOf(node.children.slice(done, line.start)), math)
      done = line.end
    }
    if (done > 0) replace(page, place, [...nodes, ...paragraphOf(node.children.slice(done))])
  }

  return {
    math(node, place) {
      if (equations.has(node)) return
      const late = lateId(node)
      if (late) {
        const reason = `Unexpected \`${late}\` after the closing \`$$\`, which makes all that follows math; move it to the opening \`$$\``
        return page.warn('id-after-fence', reason, node)
      }
      hintAtDirective(page, node)
      const mayCount = (): boolean => numbersAll() || hasLabel(scanTex(node.value))
      const heritage = made.get(node) ?? {
        marking: markingOf(page, takeMarks(page, place, mayCount), node)
      }
      const tex = scanTex(expand(node))
      noteMacros(node)
      if (tex.groups.length === 0) wrap(place, tex, heritage)
      else replace(page, place, splitSubequations(node, tex, heritage.marking, adopt))
    },
    paragraph(node, place) {
      if (node.children.some(({type}) => type === 'inlineMath')) splitParagraph(node, place)
    },
    inlineMath(node) {
      hintAtDirective(page, node)
      if (!node.value.includes('\\')) return
      expand(node)
      noteMacros(node)
      if (!node.value.includes('\\label') || !hasLabel(scanTex(node.value))) return
      const reason =
        'Unexpected `\\label` in math within a line of text; give the formula a line of its own'
      page.warn('stray-id', reason, node)
    }
  }
}

function hintAtDirective(page: Page, node: AnyMath): void {
  const [typed, id] = /:ref\[([^[\]\s]{1,200})\]/.exec(node.value) ?? []
  if (!typed) return
  const reason = `Unexpected \`${typed}\` in math, where it stays as it is; write \`\\ref{${id}}\``
  page.hint('near-miss', reason, node)
}

/** LaTeX stops at this, and its author mostly wants a number for each line. */
function hintAtSecondLabel(page: Page, {labels: [, second]}: Row, at: DisplayMath): void {
  if (!second) return
  const reason = `Unexpected \`\\label{${second.argument}}\`, which shares the number of the label before it; for a number on each row, use \`align\` or \`gather\` with nothing around it`
  page.hint('near-miss', reason, at)
}

function replace(page: Page, place: Place, [first, ...rest]: RootContent[]): void {
  const siblings: RootContent[] = place.parent?.node.children ?? []
  if (first) page.replace(place, first)
  siblings.splice(place.index + 1, 0, ...rest)
}
