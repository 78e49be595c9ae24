import {isBlank, type Page, propertiesOf, readIdMark, text} from '@remark-numbering/core'
import {append, limits} from '@remark-numbering/core/internal'
import type {Literal, Parents, PhrasingContent, RootContent} from 'mdast'
import {readAttributes} from '../../read/attributes.js'
import type {Typed} from '../../syntax/nodes.js'
import {takesAttributes} from '../directives.js'
import {applyToImage, isImage} from '../images.js'
import {inlineFormula} from '../math.js'
import {convertRaw, convertTex, rawFormatOf} from '../raw.js'
import type {Reading} from '../scope.js'
import {convertReference, noBreakSpace} from './references.js'
import {convertScript, takeSpan} from './spans.js'
import type {TextReferences} from './text-references.js'

const asText = ({value, position}: Literal): PhrasingContent[] => [{...text(value), position}]

const isEmptied = (node: RootContent): boolean =>
  node.type === 'paragraph' && !node.data && node.children.every(isBlank)

/** Rewrites the inline syntax in a tree. A text that a reference inserts can insert no other. */
export function convertInline(
  context: Reading,
  parent: Parents,
  texts: TextReferences | undefined,
  depth = 0
): void {
  const {page} = context
  const children = parent.children as RootContent[]
  if (depth > limits.treeDepth) return
  for (const node of children)
    if ('children' in node) convertInline(context, node, texts, depth + 1)
  // What stood alone in a paragraph may have been for another format.
  if (children.some(isEmptied))
    for (const node of children.splice(0)) if (!isEmptied(node)) children.push(node)
  if (!children.some(({type}) => type.startsWith('pandoc'))) return

  function convert(node: RootContent, next: RootContent | undefined): RootContent[] {
    const previous = children.at(-1)
    switch (node.type) {
      case 'pandocReference':
        return convertReference(page, node, previous, next)
      case 'pandocAttributes':
        return convertAttributes(context, node, children)
      case 'pandocScript':
        return convertScript(page, node)
      case 'pandocTex':
        return convertTex(node)
      case 'pandocNote':
        return note(page, node)
      case 'pandocTextReference': {
        const holder: Parents = {type: 'paragraph', children: texts?.expand(node) ?? asText(node)}
        convertInline(context, holder, undefined, depth + 1)
        return holder.children
      }
      case 'pandocFormula':
        return [inlineFormula(node)]
      case 'pandocLabel':
        return asText(node)
      case 'pandocRaw':
        return asText(node.value === '\\ ' ? {...node, value: noBreakSpace} : node)
      default:
        return [node]
    }
  }

  const nodes = children.splice(0)
  for (const [index, node] of nodes.entries())
    for (const result of convert(node, nodes[index + 1])) append(children, result)
}

/** The node of our own `[^: note]`. */
function note(page: Page, node: Typed<'pandocNote'>): RootContent[] {
  const children = page.parseInline(node.value.slice(2, -1), node)
  const result = {type: 'numberingFootnote', label: '', children, position: node.position}
  return [result as unknown as RootContent]
}

/** Braces that no block has taken go to an image, a link, code or a span, or to our own syntax. */
function convertAttributes(
  context: Reading,
  node: Typed<'pandocAttributes'>,
  before: RootContent[]
): RootContent[] {
  const {value, position} = node
  const previous = before.at(-1)
  const format = rawFormatOf(value)
  if (format && previous?.type === 'inlineCode') {
    before.pop()
    return convertRaw(context, previous, format)
  }
  const attributes = readAttributes(value)
  const span = attributes && takeSpan(before, attributes, context.isSet)
  if (span) return span
  const isMark = Boolean(attributes?.id && readIdMark(value)) || value === '{-}'
  if (isMark) return [{type: 'numberingId', source: value, value, position}]
  if (!attributes || attributes.id || !previous) return asText(node)

  if (isImage(previous)) applyToImage(previous, attributes)
  else if (!takesAttributes(previous) || attributes.values.size > 0) return asText(node)
  if (attributes.classes.length > 0) propertiesOf(previous).className = attributes.classes
  return []
}
