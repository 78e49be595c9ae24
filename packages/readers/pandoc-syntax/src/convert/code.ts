import type {Page} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Code, PhrasingContent, RootContent} from 'mdast'
import {
  type Attributes,
  isMark,
  noAttributes,
  readAttributes,
  takeValue
} from '../read/attributes.js'
import {type Cell, readCell, tableCaptionsIn} from '../read/cell.js'
import {figureKeyOf} from '../read/ids.js'
import {figure, takeAttributes} from './directives.js'
import {isBlockClass} from './divs.js'
import {type Div, nestDivs, parseBlocks} from './nesting.js'
import {convertRaw, rawFormatOf} from './raw.js'

/** Gives the block's language back to it, and puts it in a listing or figure if it is one. */
export function convertCode(
  context: Context,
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
  return cell ? outputsOf(page, cell, code) : [code]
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

/** The figures and tables that running the cell would give. The code stands in the first. */
function outputsOf(page: Page, cell: Cell, code: RootContent): RootContent[] {
  const isOff = (name: string): boolean => /^(?:false|F|no)$/i.test(cell.option(name)[0] ?? '')
  if (isOff('eval') || isOff('include')) return [code]

  const [label] = cell.option('label')
  const extension = page.file.extname?.toLowerCase()
  const quartoKey = label?.[3] === '-' ? figureKeyOf(label) : undefined
  const result: RootContent[] = []
  const make = (key: string, id: string | undefined, caption: string, body: RootContent[]) =>
    figure(key, {...noAttributes(), id}, page.parseInline(caption, code), body, code)

  for (const [key, quarto, bookdown] of outputKinds) {
    if (key === 'figures' && cell.option('fig-show')[0] === 'hide') continue
    const captions = cell.option(`${quarto}-cap`)
    const inCode = key === 'tables' && extension !== '.qmd' && captions.length === 0
    if (inCode) captions.push(...cell.option('tab-cap'), ...tableCaptionsIn(cell.code))
    if (quartoKey === key && captions.length === 0) captions.push('')

    // bookdown numbers all that has a caption, and Quarto only what has its kind of label.
    const isBookdown =
      extension !== '.qmd' && (extension === '.rmd' || inCode || cell.isDotted('fig-cap'))
    const name =
      quartoKey === key ? label : isBookdown && label ? `${bookdown}:${label}` : undefined
    for (const [index, caption] of captions.entries()) {
      const id = name && captions.length > 1 ? `${name}${isBookdown ? '' : '-'}${index + 1}` : name
      const parts = (quartoKey === key ? cell.option(`${quarto}-subcap`) : [])
        .filter((part) => index === 0 && part !== 'true' && part !== 'false')
        .map((part, at) => make(key, `${id}-${at + 1}`, part, []))
      const body = result.length === 0 ? [code, ...parts] : parts
      result.push(make(key, id ?? (isBookdown ? '_' : undefined), caption, body))
    }
  }
  return result.length > 0 ? result : [code]
}

const outputKinds = [
  ['figures', 'fig', 'fig'],
  ['tables', 'tbl', 'tab']
] as const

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
