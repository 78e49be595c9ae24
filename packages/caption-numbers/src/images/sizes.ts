import {type Attributes, type Page, propertiesOf} from '@remark-numbering/core'
import type {Image, ImageReference, Nodes} from 'mdast'

const length = /^(?:\d{1,5}(?:\.\d+)?|\.\d+)(%|px|r?em|ch|ex|vw|vh|cm|mm|in|pt|pc)?$/i

/**
 * Gives an image its size. The figure gets it too, as variables for the stylesheet, because some
 * hosts replace the image and keep none of its properties.
 */
export function resize(
  page: Page,
  image: Image | ImageReference,
  size: Attributes['values'],
  figure?: Nodes
): void {
  const styles: string[] = []
  const variables: string[] = []
  for (const name of ['width', 'height']) {
    const value = size[name]?.trim()
    if (value === undefined) continue
    const [isLength, unit] = length.exec(value) ?? []
    if (!isLength) {
      const reason = `Unexpected \`${name}=${value}\`, which does nothing; write a number or a CSS length, such as \`300\` or \`50%\``
      page.hint('ignored-attribute', reason, image)
      continue
    }
    if (unit) styles.push(`${name}:${value}`)
    else propertiesOf(image)[name] = Math.round(Number(value))
    variables.push(`--numbering-${name}:${value}${unit ? '' : 'px'}`)
  }
  if (styles.length > 0) propertiesOf(image).style = styles.join(';')
  if (figure && variables.length > 0) propertiesOf(figure).style = variables.join(';')
}
