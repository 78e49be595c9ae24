import {
  block,
  type Collectors,
  closest,
  type Item,
  idMarkOf,
  type NumberingBlock,
  type NumberingPhrase,
  type Page,
  type Place,
  partsOf,
  phrase,
  propertiesOf,
  type Target
} from '@remark-numbering/core'
import type {Code, Nodes, PhrasingContent, RootContent, Table} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {type Captioned, readCodeInfo} from './caption-line.js'
import {
  dropTitle,
  imagesOf,
  isFigure,
  type LoneImage,
  straightenTitles,
  withOnlyImage
} from './images.js'

export interface Found {
  figure: NumberingBlock
  figcaption: NumberingPhrase
  target: Target
}

export function collectors(page: Page, found: Found[]): Collectors {
  /** What `:::figure` made. What stands inside one does not count on its own. */
  const wrappers = new Map<Nodes, Target>()
  const wrapperOf = (place: Place): Target | undefined => {
    const wrapper = closest(place, (node) => wrappers.has(node))
    return wrapper && wrappers.get(wrapper.node)
  }

  function makeFigure(
    item: Item & {title: PhrasingContent[]},
    content: RootContent[],
    at: Nodes
  ): Found {
    const figcaption = phrase('figcaption', {}, item.title)
    const isOnTop = page.captionPosition(item.key) === 'top'
    const figure = block(
      'figure',
      {},
      isOnTop ? [figcaption, ...content] : [...content, figcaption]
    )
    const result = {figure, figcaption, target: page.add(item, at)}
    found.push(result)
    return result
  }

  function imageFigure(
    {node, image, caption = '', mark}: LoneImage,
    parent?: Target
  ): NumberingBlock {
    dropTitle(image)
    const item = {key: 'figures', id: mark?.id, title: page.parseInline(caption, node)}
    return makeFigure(parent ? {...item, parent, listed: false} : item, [node], node).figure
  }

  function wrap(
    key: string,
    place: Place<Table | Code>,
    captioned: Captioned | undefined,
    at: Nodes
  ): void {
    const counted = !wrapperOf(place)
    if (!captioned && (!counted || page.requireCaption || !page.isNumbered(key))) return
    const title = page.parseInline(captioned?.caption ?? '', at)
    page.replace(
      place,
      makeFigure({key, id: captioned?.mark?.id, title, counted, listed: counted}, [place.node], at)
        .figure
    )
  }

  /** Turns runs of image paragraphs into rows of subfigures, if there are two or more. */
  function withSubfigures(body: RootContent[], parent: Target): RootContent[] {
    const images = body.map((node) => (node.type === 'paragraph' ? imagesOf(page, node) : []))
    if (images.flat().filter(isFigure).length < 2) return body
    const result: RootContent[] = []
    let row: NumberingBlock | undefined
    for (const [index, node] of body.entries()) {
      const parts = images[index] ?? []
      if (!parts.some(isFigure)) {
        result.push(node)
        continue
      }
      if (!row || result.at(-1) !== row) {
        row = block('div', {className: ['numbering-subfigures']}, [])
        result.push(row)
      }
      for (const part of parts)
        row.children.push(isFigure(part) ? imageFigure(part, parent) : part.node)
    }
    return result
  }

  return {
    paragraph(node, place) {
      straightenTitles(page, node)
      const images = imagesOf(page, node)
      const image = images[0]
      if (image && images.length === 1 && isFigure(image) && !wrapperOf(place))
        page.replace(place, imageFigure(image))
    },
    table(node, place) {
      const index = place.index + 1
      const next = place.parent?.node.children[index]
      const captioned = next && captionUnder(node, next)
      if (next && captioned) {
        const under = {node: next, parent: place.parent, index}
        const prose = next.type === 'numberingCaption' ? next.prose : ''
        if (prose) page.replace(under, {type: 'paragraph', children: page.parseInline(prose, next)})
        else page.remove(under)
      }
      wrap('tables', place, captioned, next && captioned ? next : node)
    },
    code(node, place) {
      const source = node.data?.numberingSource
      const info = node.lang
        ? readCodeInfo(source ?? `${node.lang} ${node.meta ?? ''}`, page.isNumbered('code'))
        : undefined
      if (info) {
        const decode = (value: string): string | null =>
          (source ? decodeString(value) : value) || null
        node.lang = decode(info.lang)
        node.meta = decode(info.meta)
        delete node.data?.numberingSource
      }
      wrap('code', place, info, node)
    },
    ':::figure'(node, place) {
      page.checkAttributes(node)
      const {title, id, classes, body} = partsOf(node)
      for (const child of body) if (child.type === 'paragraph') straightenTitles(page, child)
      const outer = wrapperOf(place)
      const nesting = outer && {parent: outer, listed: false, counted: !outer.item.parent}
      const {figure, target} = makeFigure(
        {key: 'figures', ...withOnlyImage(page, {id, title}, body), ...nesting},
        body,
        node
      )
      if (!outer) figure.children = withSubfigures(figure.children, target)
      if (classes.length > 0) propertiesOf(figure).className = classes
      wrappers.set(figure, target)
      page.replace(place, figure)
    }
  }
}

function captionUnder(table: Table, next: Nodes): Captioned | undefined {
  if (next.type === 'numberingCaption') return next
  // In MDX, `{/* #id */}` ends the table and is a block of its own.
  const mark = idMarkOf(next)
  const isDirectlyUnder = next.position && next.position.start.line - 1 === table.position?.end.line
  return mark && isDirectlyUnder ? {caption: undefined, mark} : undefined
}
