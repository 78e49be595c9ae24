import type {Context} from '@remark-numbering/core/internal'
import type {Code, PhrasingContent, RootContent} from 'mdast'
import {
  type Attributes,
  isMark,
  noAttributes,
  readAttributes,
  takeValue
} from '../read/attributes.js'
import {type Cell, readCell} from '../read/cell.js'
import {figure, takeAttributes} from './directives.js'
import {isBlockClass} from './divs.js'
import {type Div, nestDivs, parseBlocks} from './nesting.js'
import {outputsOf} from './outputs.js'
import {convertRaw, rawFormatOf} from './raw.js'
import type {Reading} from './scope.js'

/** Gives the block's language back to it, and puts it in a listing or figure if it is one. */
export function convertCode(
  context: Reading,
  node: Code,
  beside: PhrasingContent[] | undefined
): RootContent[] | Div {
  const {page} = context
  const info = node.data?.pandocInfo ?? ''
  const format = rawFormatOf(info)
  if (format) {
    setInfo(node, format)
    return convertRaw(context, node, format)
  }
  const complain = (reason: string): void => page.warn('invalid-setting', reason, node)
  const cell = readCell(info, node.value, complain)
  if (cell?.option('child')[0]) {
    const reason = 'Unexpected `child`, whose file is not read or counted; write `{{< include >}}`'
    page.hint('other-syntax', reason, node)
  }
  if (cell && isBlockClass(cell.engine) && !beside) return theoremCell(context, cell, node)

  const attributes = cell ? cellAttributes(node, cell) : fenceAttributes(node, info)
  const given = takeValue(attributes, 'caption', 'lst-cap')
  const late = beside && takeAttributes(beside)
  attributes.id ??= late?.id
  const caption = [...(beside ?? []), ...(given ? page.parseInline(given, node) : [])]
  const code =
    attributes.id || caption.length > 0 ? figure('code', attributes, caption, [node], node) : node
  if (!cell) return [code]
  const outputs = outputsOf(context, cell, code)
  context.cells.see(cell)
  return outputs
}

function setInfo(node: Code, lang: string | undefined, meta: string[] = []): void {
  node.lang = lang ?? null
  node.meta = meta.join(' ') || null
  // Our own syntax keeps the typed info too, and would read it in place of these.
  for (const key of ['pandocInfo', 'numberingSource']) Reflect.deleteProperty(node.data ?? {}, key)
}

const listingKeys = ['caption', 'lst-cap', 'short', 'note', 'kind', 'continues']

/** Reads `{#id .lang key=value}`. What is not a listing's stays in `meta`, for a highlighter. */
function fenceAttributes(node: Code, info: string): Attributes {
  const brace = info.indexOf('{')
  const word = info.slice(0, brace).trim()
  const found = readAttributes(info.slice(brace))
  if (!found) return noAttributes()

  const words = found.classes.filter((name) => !isMark(name))
  const lang = word || (words[0] === 'numberLines' ? undefined : words.shift())
  const others = [...found.values].filter(([key]) => !listingKeys.includes(key))
  for (const [key] of others) found.values.delete(key)
  setInfo(node, lang, [
    ...words,
    ...others.map(([key, value]) => `${key}=${JSON.stringify(value)}`)
  ])
  return {...found, classes: found.classes.filter(isMark)}
}

function cellAttributes(node: Code, cell: Cell): Attributes {
  setInfo(node, cell.engine)
  node.value = cell.code
  const [id] = cell.option('lst-label')
  const [caption] = cell.option('lst-cap')
  return {id, classes: [], values: new Map(caption ? [['caption', caption]] : [])}
}

/** bookdown's older theorems are cells whose code is Markdown. */
function theoremCell(context: Context, cell: Cell, node: Code): Div {
  const [name] = cell.option('name')
  return {
    type: 'div',
    attributes: {
      id: cell.option('label')[0],
      classes: [cell.engine],
      values: new Map(name ? [['name', name]] : [])
    },
    children: nestDivs(context, parseBlocks(context, cell.code, node), 1),
    position: node.position
  }
}
