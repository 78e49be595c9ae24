import type {Language} from '@remark-numbering/core'
import type {Element, ElementContent, Root} from 'hast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {type FileWithLanguage, languageKey, rehypeKey} from './handover.js'

const isElement = (node: ElementContent): node is Element => node.type === 'element'

/** Shows footnotes in their format, and localizes their heading and back links. */
export default function rehypeFootnoteNumbers(
  this: Processor
): (tree: Root, file: VFile) => undefined {
  Object.assign(this, {[rehypeKey]: true})

  return (tree, file: FileWithLanguage) => {
    const language = file[languageKey]
    const section = tree.children.findLast(
      (node): node is Element => node.type === 'element' && 'dataFootnotes' in node.properties
    )
    const [heading, list] = section?.children.filter(isElement) ?? []
    if (!heading || !list) return

    const targets = file.data.numbering?.targets.filter(({kind}) => kind === 'footnotes') ?? []
    const items = list.children.filter(isElement)
    const numbers = items.map((_item, index) => targets[index]?.number ?? String(index + 1))
    const isReformatted = numbers.some((number, index) => number !== String(index + 1))

    translate(heading, language)
    for (const [index, item] of items.entries()) {
      const target = targets[index]
      const number = numbers[index] as string
      labelBackLinks(item, number, language)
      if (!target || 'dataNumber' in item.properties) continue
      target.id = String(item.properties.id)
      Object.assign(item.properties, {dataKind: target.kind, dataNumber: number})
      if (!isReformatted) continue
      showMarker(item, number)
      markRepeats(item)
    }
    if (!isReformatted) return

    // Inline, as the stylesheet is optional and the browser's marker would be a second number.
    Object.assign(list.properties, {className: ['numbering-list'], style: 'list-style-type:none'})
    const byHref = new Map(items.map((item, index) => [`#${item.properties.id}`, numbers[index]]))
    visit(tree, 'element', (node) => {
      const value = 'dataFootnoteRef' in node.properties && byHref.get(String(node.properties.href))
      if (value) node.children = [{type: 'text', value}]
    })
  }
}

// Only `remark-rehype`'s default words are replaced: any others are the pipeline's own choice.

function translate(heading: Element, language: Language | undefined): void {
  const [title] = heading.children
  if (title?.type === 'text' && title.value === 'Footnotes')
    title.value = language?.word('footnotes') ?? title.value
}

function labelBackLinks(item: Element, number: string, language: Language | undefined): void {
  const template = language?.word('footnotes/back') ?? 'Back to reference {number}'
  visit(item, 'element', ({properties}) => {
    const match =
      'dataFootnoteBackref' in properties &&
      /^Back to reference \d+(-\d+)?$/.exec(String(properties.ariaLabel))
    if (match) properties.ariaLabel = template.split('{number}').join(number + (match[1] ?? ''))
  })
}

function showMarker(item: Element, value: string): void {
  const first = item.children.find(isElement)
  const marker: Element = {
    type: 'element',
    tagName: 'span',
    properties: {className: ['numbering-number']},
    children: [{type: 'text', value}]
  }
  const holder = first?.tagName === 'p' ? first : item
  holder.children.unshift(marker, {type: 'text', value: ' '})
}

/** The 2 of a second back link, `↩²`, is no footnote call, and should not pass for a stray one. */
function markRepeats(item: Element): void {
  visit(item, 'element', ({properties, children: [arrow, repeat]}) => {
    const isDefault =
      'dataFootnoteBackref' in properties && arrow?.type === 'text' && arrow.value === '↩'
    if (isDefault && repeat?.type === 'element' && repeat.tagName === 'sup') {
      Object.assign(repeat, {tagName: 'span', properties: {className: ['numbering-repeat']}})
    }
  })
}
