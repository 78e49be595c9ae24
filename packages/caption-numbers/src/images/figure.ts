import type {NumberingBlock, Target} from '@remark-numbering/core'
import {readBraces} from '../attributes.js'
import {type Figures, imageKeys} from '../figures.js'
import {dropTitle, type LoneImage} from './find.js'
import {resize} from './sizes.js'

export function imageFigure(
  figures: Figures,
  {node, image, caption = '', mark}: LoneImage,
  whole?: Target
): NumberingBlock {
  const {page} = figures
  dropTitle(image)
  const attributes = readBraces(page, 'image', mark, imageKeys, node)
  const title = page.parseInline(caption, node)
  const {figure, target} = figures.make(
    {key: 'figures', title, attributes, content: [node], whole},
    node
  )
  resize(page, image, attributes.values, figure)
  figures.wrappers.set(figure, target)
  return figure
}
