import type {Syntax} from '@remark-numbering/core'
import {keptFromMdx} from '@remark-numbering/core/internal'
import type {Code, Image, ImageReference, Literal, Parents} from 'mdast'
import type {Handle as FromHandle} from 'mdast-util-from-markdown'
import type {Handle as ToHandle} from 'mdast-util-to-markdown'
import {codes} from 'micromark-util-symbol'
import {prefixPattern} from '../read/ids.js'
import {definingCommands, silentCommands} from '../read/tex.js'
import {codeWithBraces} from './code.js'
import {colonFences, figureTag} from './divs.js'
import {htmlAboveFence} from './html.js'
import {bracesAtStart, inline, texCommands, withBackslashMath} from './inline.js'
import {enterItemValue, fancyLists, withTypedMarker} from './lists.js'
import {bracketMath, displayMath, mathEnvironment, mathFlow} from './math.js'
import {metadata} from './metadata.js'
import {type BlockType, blockTypes, type InlineType, inlineTypes} from './nodes.js'
import {alignedTables, captionUnderRow} from './tables.js'

const types = [...inlineTypes, ...blockTypes]

const enterTyped: FromHandle = function (token) {
  const {pandocStart: start = token.start, pandocValue: value = this.sliceSerialize(token)} = token
  // What was parsed above a table's ruler is its header.
  const {children} = this.stack.at(-1) as Parents
  while (token.pandocStart && (children.at(-1)?.position?.start.line ?? 0) >= start.line)
    children.pop()
  this.enter({type: token.type as InlineType | BlockType, value}, {...token, start})
}

const exitTyped: FromHandle = function (token) {
  this.exit(token)
}

const keepAlt: FromHandle = function (token) {
  const node = this.stack.at(-2)
  if (node?.type === 'image') node.data = {...node.data, pandocAlt: this.sliceSerialize(token)}
}

const keepInfo: FromHandle = function ({pandocValue}) {
  const node = this.stack.at(-1)
  if (pandocValue && node?.type === 'code') node.data = {...node.data, pandocInfo: pandocValue}
}

const withTypedAlt =
  (serialize: ToHandle): ToHandle =>
  (node: Image | ImageReference, ...rest) => {
    const typed = node.data?.pandocAlt
    if (!typed || ('referenceType' in node && node.referenceType !== 'full'))
      return serialize(node, ...rest)
    return `![${typed}${serialize({...node, alt: ''}, ...rest).slice(2)}`
  }

const withTypedInfo =
  (serialize: ToHandle): ToHandle =>
  (node: Code, ...rest) => {
    const info = node.data?.pandocInfo
    const result = serialize(node, ...rest)
    return info ? result.replace(/^(`+|~+).*/, (_line, fence) => fence + info) : result
  }

const inPhrasing = (character: string, after: string) =>
  ({character, after, inConstruct: 'phrasing'}) as const

const itemValue = '\\(?(?:[A-Za-z]|[ivxlcdm]+|[IVXLCDM]+)|\\(\\d+|\\(#'

export const syntaxFor = (backslashMath: boolean): Syntax => ({
  micromark: {
    document: fancyLists,
    text: backslashMath ? withBackslashMath() : inline,
    flow: {
      [codes.colon]: [...colonFences, captionUnderRow],
      [codes.uppercaseT]: captionUnderRow,
      [codes.lowercaseT]: captionUnderRow,
      [codes.lessThan]: [figureTag, htmlAboveFence],
      [codes.dash]: [metadata, ...alignedTables],
      [codes.dollarSign]: displayMath,
      [codes.backslash]: [mathEnvironment, bracketMath(backslashMath ? /^\\\[/ : /^\\\[\s*$/)],
      [codes.graveAccent]: codeWithBraces,
      [codes.tilde]: codeWithBraces,
      [codes.leftCurlyBrace]: keptFromMdx(bracesAtStart)
    },
    disable: {null: [mathFlow]}
  },
  fromMarkdown: {
    enter: {
      ...Object.fromEntries(types.map((type) => [type, enterTyped])),
      labelText: keepAlt,
      listItemValue: enterItemValue,
      codeFencedFenceSequence: keepInfo
    },
    exit: Object.fromEntries(types.map((type) => [type, exitTyped]))
  },
  rewrite: {
    image: withTypedAlt,
    imageReference: withTypedAlt,
    code: withTypedInfo,
    listItem: withTypedMarker
  },
  toMarkdown: {
    handlers: Object.fromEntries(types.map((type) => [type, (node: Literal) => node.value])),
    // What is text here was escaped, or it would have been syntax.
    unsafe: [
      {...inPhrasing('@', prefixPattern), before: '[^A-Za-z0-9]'},
      inPhrasing('\\', `(?:${texCommands}|label)\\{| `),
      inPhrasing('^', '\\[|[^\\s^]+\\^'),
      inPhrasing('\\', `(?:${silentCommands}|${definingCommands})(?![A-Za-z])`),
      ...['.', ')'].map((character) => ({
        atBreak: true,
        before: itemValue,
        character,
        after: '\\s|$'
      })),
      inPhrasing('(', 'ref:'),
      inPhrasing('{', '\\.[A-Za-z]|[\\w-]+=')
    ]
  }
})
