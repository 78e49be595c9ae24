import type {Root} from 'mdast'
import {walk} from '../tree/walk.js'
import type {Satteri} from './types.js'

type Parse = Satteri['markdownToMdast']

const outsideBasicPlane = /[\u{10000}-\u{10ffff}]/u

/** Sätteri 0.9 counts an emoji as one character, where JavaScript and micromark count two. */
export function withStringOffsets(satteri: Satteri): Satteri {
  if (satteri.markdownToMdast('𝛼', {features: {}}).children[0]?.position?.end.offset !== 1)
    return satteri
  const converted =
    (parse: Parse): Parse =>
    (source, options) => {
      const tree = parse(source, options)
      if (outsideBasicPlane.test(source)) convert(tree, source)
      return tree
    }
  return {
    ...satteri,
    markdownToMdast: converted(satteri.markdownToMdast),
    mdxToMdast: converted(satteri.mdxToMdast)
  }
}

function convert(tree: Root, source: string): void {
  const offsets = [0]
  for (const character of source) offsets.push((offsets.at(-1) ?? 0) + character.length)
  walk([tree], ({position}) => {
    for (const point of position ? [position.start, position.end] : []) {
      const {offset = 0, column} = point
      point.offset = offsets[offset] ?? source.length
      point.column = point.offset - (offsets[offset - column + 1] ?? 0) + 1
    }
  })
}
