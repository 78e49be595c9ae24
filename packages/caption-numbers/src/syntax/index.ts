import type {Syntax} from '@remark-numbering/core'
import type {Code, Definition, Image, Literal, Table} from 'mdast'
import type {Handle as FromHandle} from 'mdast-util-from-markdown'
import type {Handle as ToHandle} from 'mdast-util-to-markdown'
import {type Captioned, readTableCaption} from './caption-line.js'

/** The caption line under a table. Its `value` is the line as typed. */
export interface NumberingCaption extends Literal, Captioned {
  type: 'numberingCaption'
  /** The lines that run on from it, as typed. */
  prose: string
}

interface TypedSource {
  /** A title with its quotes, or a fence's info, if decoding it would lose something. */
  numberingSource?: string
}

interface FoundSize {
  /** A size that a reader of another syntax found. */
  numberingSize?: {width?: string; height?: string}
}

declare module 'mdast' {
  interface BlockContentMap {
    numberingCaption: NumberingCaption
  }
  interface RootContentMap {
    numberingCaption: NumberingCaption
  }
  interface Data {
    /** A reader of another syntax gives a `:::figure` these further ids for references. */
    numberingAliases?: string[]
  }
  interface ImageData extends TypedSource, FoundSize {}
  interface ImageReferenceData extends FoundSize {}
  interface DefinitionData extends TypedSource {}
  interface CodeData extends TypedSource {}
}

/** The parser drops an empty title and decodes escapes, and a caption needs both. */
const keepTitle: FromHandle = function (token) {
  const node = this.stack.at(-1)
  if (node?.type !== 'image' && node?.type !== 'definition') return
  const source = this.sliceSerialize(token)
  if (source.length === 2 || /[\\&]/.test(source))
    node.data = {...node.data, numberingSource: source}
}

const keepInfo: FromHandle = function (token) {
  const source = this.sliceSerialize(token)
  const node = this.stack.at(-1)
  if (node?.type !== 'code' || !/["“„«]/.test(source) || !/[\\&]/.test(source)) return
  node.data = {...node.data, numberingSource: source.replace(/^(?:`+|~+)/, '').trim()}
}

/** GFM reads the caption as the table's last row; only the source tells them apart. */
const takeCaptionRow: FromHandle = function (token) {
  const lines = this.sliceSerialize(token)
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
  const {children: rows} = this.stack.at(-1) as Table
  const parent = this.stack.at(-2)
  // Where the rows start with pipes, the caption is under the last of them, and prose may follow.
  const at = lines.findLastIndex((line) => line.startsWith('|')) + 1 || lines.length - 1
  const value = lines[at] ?? ''
  const captioned = readTableCaption(value)
  if (!captioned || !parent || !('children' in parent)) return
  const [row] = rows.splice(at - lines.length)
  const caption: NumberingCaption = {
    type: 'numberingCaption',
    value,
    ...captioned,
    prose: lines.slice(at + 1).join('\n'),
    position: row?.position
  }
  ;(parent.children as unknown[]).push(caption)
}

const image =
  (serialize: ToHandle): ToHandle =>
  (node: Image, parent, state, info) => {
    const source = typedTitle(node)
    const result = serialize(source ? {...node, title: null} : node, parent, state, info)
    return source ? `${result.slice(0, -1)}${node.url ? '' : '<>'} ${source})` : result
  }

const definition =
  (serialize: ToHandle): ToHandle =>
  (node: Definition, parent, state, info) => {
    const source = typedTitle(node)
    const result = serialize(source ? {...node, title: null} : node, parent, state, info)
    return source ? `${result} ${source}` : result
  }

/** The default would escape `$` and the like in a title, and so turn a caption's markup off. */
function typedTitle({data, title}: Image | Definition): string | undefined {
  const plain = title && !/[\\&|]/.test(title) ? `"${title.replaceAll('"', '\\"')}"` : undefined
  return (data?.numberingSource ?? plain)?.replace(/[\r\n]+/g, ' ')
}

const code =
  (serialize: ToHandle): ToHandle =>
  (node: Code, parent, state, info) => {
    const source = node.data?.numberingSource
    const result = serialize(node, parent, state, info)
    return source && !source.includes('`')
      ? result.replace(/^(`+|~+).*/, (_line, fence) => fence + source)
      : result
  }

export const syntax: Syntax = {
  marks: {
    image: /["')]\s*\)$/,
    definition: /["')]$/,
    code: /^.*(?:["'({\\&]|\slines)/,
    // A last row without a pipe may be a caption.
    table: /[\r\n][\t >]*[^\s>|]/
  },
  directives: {':::figure': 'title'},
  fromMarkdown: {
    enter: {codeFencedFence: keepInfo},
    exit: {resourceTitle: keepTitle, definitionTitle: keepTitle, tableBody: takeCaptionRow}
  },
  rewrite: {image, definition, code},
  toMarkdown: {
    handlers: {
      numberingCaption: ({value, prose}: NumberingCaption) => (prose ? `${value}\n${prose}` : value)
    },
    join: [(_left, right) => (right.type === 'numberingCaption' ? 0 : undefined)]
  }
}
