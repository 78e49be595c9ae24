// `!(300x100)[alt](a.png)`: an image whose opening holds its size.
import {onlyWhere, propertiesOf} from '@remark-numbering/core'
import type {Image, ImageReference} from 'mdast'
import type {Handle as FromHandle} from 'mdast-util-from-markdown'
import type {Handle as ToHandle} from 'mdast-util-to-markdown'
import {labelStartImage} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {Construct, State} from 'micromark-util-types'

interface Sized {
  /** With its parentheses, as typed. */
  quarkdownSize?: string
}

declare module 'mdast' {
  interface ImageData extends Sized {}
  interface ImageReferenceData extends Sized {}
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    quarkdownImageSize: 'quarkdownImageSize'
  }
}

const length = String.raw`(_|\d+(?:\.\d+)?(?:px|pt|cm|mm|in|em|%)?)`
const opening = new RegExp(String.raw`^!\(${length}(?:(?: *[x*] *| +)${length})?\)(?:\[|$)`)

/** It has the shape of `![`, with the size in the token of the `!`, so CommonMark's end closes it. */
const start: Construct = {
  name: 'quarkdownSizedImage',
  resolveAll: labelStartImage.resolveAll,
  tokenize(effects, ok, nok) {
    const size: State = (code) => {
      if (code === null || code < 0) return nok(code)
      effects.consume(code)
      return code === codes.rightParenthesis ? bracket : size
    }
    const bracket: State = (code) => {
      const typed = this.sliceSerialize(effects.exit('quarkdownImageSize'))
      if (code !== codes.leftSquareBracket || !opening.test(typed)) return nok(code)
      effects.enter('labelMarker')
      effects.consume(code)
      effects.exit('labelMarker')
      // Newer parsers keep a list of the open labels.
      this._labelStarts ??= []
      this._labelStarts.push(effects.exit('labelImage'))
      return ok
    }
    effects.enter('labelImage')
    effects.enter('quarkdownImageSize')
    return size
  }
}

export const sizedImageStart = onlyWhere((ahead) => opening.test(ahead), start)

export const keepSize: FromHandle = function (token) {
  const node = this.stack.findLast(({type}) => type === 'image') as Image | undefined
  if (node) node.data = {...node.data, quarkdownSize: this.sliceSerialize(token).slice(1)}
}

export const withSize =
  (serialize: ToHandle): ToHandle =>
  (node: Image | ImageReference, parent, state, info) =>
    `!${node.data?.quarkdownSize ?? ''}${serialize(node, parent, state, info).slice(1)}`

export function applySize(node: Image | ImageReference): void {
  const [, width, height] = opening.exec(`!${node.data?.quarkdownSize}`) ?? []
  const styles: string[] = []
  for (const [name, value = '_'] of Object.entries({width, height})) {
    if (/^\d+$/.test(value)) propertiesOf(node)[name] = Number(value)
    else if (value !== '_') styles.push(`${name}:${value}${/\d$/.test(value) ? 'px' : ''}`)
  }
  if (styles.length > 0) propertiesOf(node).style = styles.join(';')
}
