import type {Language} from '@remark-numbering/core'
import type {Element, ElementContent, Root} from 'hast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {type FileWithLanguage, languageKey, rehypeKey} from './handover.js'
import {findSection} from './section.js'

const isElement = (node: ElementContent): node is Element => node.type === 'element'

/** Shows footnotes in their format, and localizes their heading and back links. */
export default function rehypeFootnoteNumbers(
  this: Processor
): (tree: Root, file: VFile) => undefined {
  Object.assign(this, {[rehypeKey]: true})

  return (tree, file: FileWithLanguage) => {
    const language = file[languageKey]
    const targets = file.data.numbering?.targets.filter(({kind}) => kind === 'footnotes') ?? []
    const section = (language || targets.length > 0) && findSection(tree)
    if (!section) return
    const {head, list, items} = section

    const numbers = items.map((_item, index) => targets[index]?.number ?? String(index + 1))
    const isReformatted = numbers.some((number, index) => number !== String(index + 1))

    translate(head, language)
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
    const {className, style} = list.properties
    list.properties.className = [...(Array.isArray(className) ? className : []), 'numbering-list']
    list.properties.style = `list-style-type:none${style ? `;${style}` : ''}`
    const byHref = new Map(items.map((item, index) => [`#${item.properties.id}`, numbers[index]]))
    visit(tree, 'element', (node) => {
      const value = 'dataFootnoteRef' in node.properties && byHref.get(String(node.properties.href))
      if (value) node.children = [{type: 'text', value}]
    })
  }
}

// Only `remark-rehype`'s default words are replaced: any others are the pipeline's own choice.

function translate(head: Element[], language: Language | undefined): void {
  const word = language?.word('footnotes')
  const texts = head.flatMap(({children}) => children.filter((node) => node.type === 'text'))
  if (!word || !texts.some(({value}) => value === 'Footnotes')) return
  // A link to the heading may repeat its title.
  const translated = (value: string): string => value.split('Footnotes').join(word)
  for (const node of texts) node.value = translated(node.value)
  for (const {properties} of head) {
    for (const name of ['ariaLabel', 'title']) {
      const value = properties[name]
      if (typeof value === 'string') properties[name] = translated(value)
    }
  }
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
