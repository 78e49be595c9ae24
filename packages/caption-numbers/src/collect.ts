import type {Collectors, Place} from '@remark-numbering/core'
import type {Code, Image, ImageReference, Nodes, Table} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {readBraces} from './attributes.js'
import {figureBlock} from './figure-block.js'
import {captionKeys, type Figures, type Found, tableKeys} from './figures.js'
import {
  hintAtBracesWithoutId,
  hintAtCaptionBetween,
  hintAtCaptionInMeta,
  hintAtImagesInOneParagraph
} from './hints.js'
import {imageFigure} from './images/figure.js'
import {imagesOf, isFigure, straightenTitles} from './images/find.js'
import {isUnwrapped, splitAtFigures} from './images/lines.js'
import {resize} from './images/sizes.js'
import type {CodeLines} from './lines/index.js'
import {takeLinesWord} from './lines/info.js'
import {infoOf, readCodeInfo} from './syntax/caption-line.js'
import {markerTest} from './syntax/code-markers.js'
import {type Caption, takeCaptionAbove, takeCaptionUnder} from './syntax/table-captions.js'

export function collectors(figures: Figures, lines: CodeLines): Collectors {
  const {page} = figures
  let captionAbove: Caption | undefined
  let lastCaption: Caption | undefined

  function loneImage(place: Place, nodes: readonly Nodes[]): void {
    const images = imagesOf(page, nodes)
    const [first, second] = images
    if (!first || figures.around(place)) return
    if (second) hintAtImagesInOneParagraph(page, place.node, images)
    else if (isFigure(first)) page.replace(place, imageFigure(figures, first))
  }

  function unwrappedImage(node: Nodes, place: Place): void {
    if (isUnwrapped(place)) loneImage(place, [node])
  }

  function image(node: Image | ImageReference, place: Place): void {
    if (node.data?.numberingSize) resize(page, node, node.data.numberingSize)
    unwrappedImage(node, place)
  }

  function wrap(
    key: string,
    place: Place<Table | Code>,
    caption: Caption | undefined
  ): Found | undefined {
    hintAtBracesWithoutId(page, place.node, caption)
    const outer = figures.around(place)
    if (!caption && (outer || page.requireCaption || !page.isNumbered(key))) return undefined
    const {title = [], mark, at = place.node} = caption ?? {}
    const {type} = place.node
    const own = readBraces(page, type, mark, type === 'table' ? tableKeys : captionKeys, at)
    const whole = outer?.key === key && figures.withParts.has(outer) ? outer : undefined
    const attributes = outer && !whole ? {...own, counted: false, listed: false} : own
    const found = figures.make({key, title, attributes, content: [place.node], whole}, at)
    page.replace(place, found.figure)
    return found
  }

  function listing(place: Place<Code>): Found | undefined {
    const {node} = place
    const source = node.data?.numberingSource
    const info = node.lang
      ? readCodeInfo(source ?? infoOf(node), page.isNumbered('code'), markerTest(page, node))
      : undefined
    if (!info) return wrap('code', place, undefined)

    const decode = (value: string): string | null => (source ? decodeString(value) : value) || null
    node.lang = decode(info.lang)
    node.meta = decode(info.meta)
    delete node.data?.numberingSource
    const key = page.likeLatex && node.lang === 'mermaid' ? 'figures' : 'code'
    if (info.mark?.id && info.caption === undefined) hintAtCaptionInMeta(page, node, info.mark.id)
    const title = page.parseInline(info.caption ?? '', node)
    return wrap(key, place, {title, mark: info.mark, at: node})
  }

  return {
    paragraph(node, place) {
      captionAbove = takeCaptionAbove(page, place)
      straightenTitles(page, node)
      if (!figures.around(place)) splitAtFigures(page, place)
      loneImage(place, node.children)
    },
    image,
    imageReference: image,
    link: unwrappedImage,
    table(_node, place) {
      const caption = captionAbove ?? takeCaptionUnder(page, place)
      captionAbove = undefined
      const before = place.parent?.node.children[place.index - 1]
      if (!caption && lastCaption?.isMarked && lastCaption.at === before)
        hintAtCaptionBetween(page, lastCaption)
      lastCaption = caption
      wrap('tables', place, caption)
    },
    code(node, place) {
      const hasLines = takeLinesWord(node)
      const outer = hasLines ? figures.around(place) : undefined
      const found = listing(place)
      if (!hasLines) return
      const own = found?.target.item.counted === false ? undefined : found?.target
      const numbered = lines.collect(node, own ?? outer)
      if (found) found.figure.children[found.figure.children.indexOf(node)] = numbered
      else page.replace(place, numbered)
    },
    ':::figure': (_node, place) => figureBlock(figures, place)
  }
}
