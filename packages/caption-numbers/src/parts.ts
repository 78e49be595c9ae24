// The parts of a `:::figure`: its titled images and image components, and the grid that they stand in.
import {
  block,
  type NumberingBlock,
  type Page,
  propertiesOf,
  type Target
} from '@remark-numbering/core'
import type {Nodes, RootContent} from 'mdast'
import type {Figures} from './figures.js'
import {imageFigure} from './images/figure.js'
import {imagesOf, isFigure} from './images/find.js'
import {type Element, elementsOf, propOf} from './markup/jsx.js'

const maxColumns = 12

const isImageComponent = ({name}: Element): boolean =>
  /^img$|Im(?:age|g)$|Picture$/.test(name ?? '')

/** The components of a block that is nothing but `<Image title="…" />` and its like. */
export function titledComponents(node: RootContent): Element[] {
  const elements = elementsOf(node)
  const isTitled = (element: Element): boolean =>
    isImageComponent(element) && propOf(element, 'title') !== undefined
  return elements.every(isTitled) ? elements : []
}

function componentFigure(figures: Figures, node: Element, whole: Target): NumberingBlock {
  const {page} = figures
  const title = page.parseInline(propOf(node, 'title') ?? '', node)
  const id = propOf(node, 'id')
  const attributes = page.readAttributes({id, unnumbered: false}, [], node)
  // The figure has the id now, and the title would only repeat its caption.
  const taken = id === undefined ? ['title'] : ['title', 'id']
  node.attributes = node.attributes.filter((prop) => !('name' in prop && taken.includes(prop.name)))
  const content = [node as RootContent]
  const {figure, target} = figures.make({key: 'figures', title, attributes, content, whole}, node)
  figures.wrappers.set(figure, target)
  figures.componentParts.add(node)
  return figure
}

function rowOf(children: RootContent[]): NumberingBlock {
  return block('div', {className: ['numbering-subfigures']}, children)
}

const isRow = (node: Nodes | undefined): node is NumberingBlock =>
  String(node?.data?.hProperties?.className) === 'numbering-subfigures'

/** Puts each run of blocks that `cellsOf` takes apart into one row. */
function inRows(
  body: readonly RootContent[],
  cellsOf: (node: RootContent) => RootContent[]
): RootContent[] {
  const result: RootContent[] = []
  for (const node of body) {
    const cells = cellsOf(node)
    const last = result.at(-1)
    if (cells.length === 0) result.push(node)
    else if (isRow(last)) last.children.push(...cells)
    else result.push(rowOf(cells))
  }
  return result
}

/** Turns runs of titled images into rows of subfigures. */
export function withSubfigures(
  figures: Figures,
  body: RootContent[],
  whole: Target
): RootContent[] {
  return inRows(body, (node) => {
    const parts = node.type === 'paragraph' ? imagesOf(figures.page, node.children) : []
    if (parts.some(isFigure))
      return parts.map((part) => (isFigure(part) ? imageFigure(figures, part, whole) : part.node))
    return titledComponents(node).map((element) => componentFigure(figures, element, whole))
  })
}

export function readColumns(page: Page, typed: string | undefined, at: Nodes): number | undefined {
  const columns = Number(typed)
  if (Number.isInteger(columns) && columns > 0 && columns <= maxColumns) return columns
  const reason = `Unexpected \`columns=${typed}\`, which does nothing; write a number from 1 to ${maxColumns}`
  if (typed !== undefined) page.hint('ignored-attribute', reason, at)
  return undefined
}

/** Lays all of a figure's content out in a grid, but for its caption and its prose. */
export function layOut(page: Page, figure: NumberingBlock, columns: number): void {
  figure.children = inRows(figure.children, (node) => {
    if (isRow(node)) return node.children
    if (/^(?:figcaption|p|a|span)$/.test(node.data?.hName ?? '')) return []
    if (String(node.data?.hProperties?.className) === 'numbering-notes') return []
    if (node.type !== 'paragraph')
      return /^(?:html|definition|footnoteDefinition|mdxFlowExpression)$/.test(node.type)
        ? []
        : [node]
    const images = imagesOf(page, node.children).map((image): RootContent => image.node)
    return [...images, ...elementsOf(node)]
  })
  for (const row of figure.children.filter(isRow))
    propertiesOf(row).style = `--numbering-columns:${columns}`
}
