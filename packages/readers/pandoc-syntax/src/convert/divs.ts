import {block, type NumberingBlock} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {PhrasingContent, RootContent} from 'mdast'
import {type Attributes, takeValue} from '../read/attributes.js'
import {bookdownId, calloutOf, figureKeyOf, theoremOf, theorems} from '../read/ids.js'
import {tableCaptionStart} from '../syntax/tables.js'
import {after, directive, figure, takeAttributes} from './directives.js'
import {imagesIn} from './images.js'
import type {Div} from './nesting.js'
import type {Scope} from './scope.js'
import {isTable} from './tables.js'

type ConvertBody = (body: Div['children'], figure?: Scope['figure']) => RootContent[]

/** Both tools number these only by an id of Quarto's. */
const proofs = ['proof', 'remark', 'solution']
const blockClasses = new Set([...theorems.values(), ...proofs])

export const isBlockClass = (name: string): boolean => blockClasses.has(name)

export function convertDiv(context: Context, div: Div, convertBody: ConvertBody): RootContent[] {
  const {id, classes} = div.attributes
  const key = figureKeyOf(id)
  if (key) return [figureOf(context, key, div, convertBody)]

  const callout = classes.find((name) => /^callout(?:-\w+)?$/.test(name))
  if (callout) {
    const title = takeTitle(context, div)
    const attributes = withoutClass(div.attributes, callout)
    if (callout.includes('-')) attributes.values.set('type', callout.slice('callout-'.length))
    const box = directive('box', attributes, title, convertBody(div.children), div)
    const term = calloutOf(attributes.id)
    return [term ? {...box, data: {numberingTerm: term}} : box]
  }

  const name = theoremOf(id) ?? classes.find(isBlockClass)
  if (name) return [theoremBlock(context, name, div, convertBody)]

  if (classes.includes('panel-tabset')) markTabs(div)
  const properties = {...(id && {id}), ...(classes.length > 0 && {className: classes})}
  const node = block('div', properties, convertBody(div.children))
  // The headings of Quarto's tabs are their labels.
  node.data = {...node.data, numberingTransparent: !classes.includes('panel-tabset')}
  return [{...node, position: div.position}]
}

/** The headings that are as deep as the first are labels, which count under no setting. */
function markTabs({children}: Div): void {
  const headings = children.filter((node) => node.type === 'heading')
  for (const node of headings.filter(({depth}) => depth === headings[0]?.depth))
    node.data = {...node.data, numberingDecorative: true}
}

function theoremBlock(
  context: Context,
  name: string,
  div: Div,
  convertBody: ConvertBody
): RootContent {
  const title = takeTitle(context, div)
  const attributes = withoutClass(div.attributes, name)
  const {id} = attributes
  if (!theoremOf(id)) {
    if (proofs.includes(name)) attributes.classes.push('unnumbered')
    else if (id) attributes.id = bookdownId(name, id)
  }
  const isKnown = context.suite.directives.has(`:::${name}`)
  const node = directive(
    isKnown ? name : 'theorem',
    attributes,
    title,
    convertBody(div.children),
    div
  )
  return isKnown ? node : {...node, data: {numberingTerm: name}}
}

function withoutClass(attributes: Attributes, name: string): Attributes {
  return {...attributes, classes: attributes.classes.filter((other) => other !== name)}
}

/** An attribute gives the title, or else a first heading. */
function takeTitle({page}: Context, div: Div): PhrasingContent[] {
  const given = takeValue(div.attributes, 'title', 'caption', 'name', 'data-name')
  if (given) return page.parseInline(given, div)
  const [first] = div.children
  if (first?.type !== 'heading') return []
  div.children.shift()
  const own = takeAttributes(first.children)
  div.attributes.id ??= own?.id
  return first.children
}

function figureOf({page}: Context, key: string, div: Div, convertBody: ConvertBody): RootContent {
  const given = takeValue(div.attributes, 'fig-cap', 'tbl-cap', 'lst-cap', 'caption')
  const caption = given ? page.parseInline(given, div) : takeCaption(div.children)
  const body = convertBody(div.children, div.attributes.id?.[3] === ':' ? 'crossref' : 'quarto')
  return figure(key, div.attributes, caption, key === 'figures' ? inRows(body) : body, div)
}

/** The last paragraph, unless it is the content or a part's own caption; or the one above code. */
function takeCaption(body: Div['children']): PhrasingContent[] {
  const [previous, last] = [body.at(-2), body.at(-1)]
  const isAboveCode = body.length === 2 && last?.type === 'code'
  if (isAboveCode && previous?.type === 'paragraph' && !imagesIn(previous)) {
    body.shift()
    return previous.children
  }
  if (!previous || last?.type !== 'paragraph' || imagesIn(last) || isTable(last)) return []
  const marked = after(tableCaptionStart, last)
  if (marked?.at(-1)?.type === 'pandocAttributes') return []
  body.pop()
  return marked ?? last.children
}

/** Puts neighbouring subfigures side by side. */
function inRows(body: RootContent[]): RootContent[] {
  const result: RootContent[] = []
  let row: NumberingBlock | undefined
  for (const node of body) {
    if (node.type !== 'containerDirective' || node.name !== 'figure') result.push(node)
    else if (row && result.at(-1) === row) row.children.push(node)
    else {
      row = block('div', {className: ['numbering-subfigures']}, [node])
      result.push(row)
    }
  }
  return result
}
