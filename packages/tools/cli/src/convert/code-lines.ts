import type {Element, ElementContent, Root} from 'hast'
import {visit} from 'unist-util-visit'

const isElement = (node: ElementContent | undefined): node is Element => node?.type === 'element'

/**
 * Gives each numbered line of code an element, with the id of the anchor that stood for it. The
 * plugins cannot, as a highlighter may come after them, and the command has none.
 */
export function rehypeCodeLines(): (tree: Root) => undefined {
  return (tree) => {
    visit(tree, 'element', (block) => {
      if (String(block.properties.className) !== 'numbering-lines') return
      const anchors = block.children.filter(isElement)
      const pre = anchors.pop()
      const code = pre?.children.find(isElement)
      const [text] = code?.children ?? []
      if (!pre || !code || text?.type !== 'text') return

      const numbers = String(code.properties.dataNumberingLines).split('\n')
      const byNumber = new Map(
        anchors.map(({properties}) => [`${properties.dataLine}`, properties])
      )
      const lines = text.value.split('\n').slice(0, numbers.length)
      code.children = lines.flatMap((value, index): ElementContent[] => {
        const properties = {...byNumber.get(numbers[index] ?? ''), className: ['line']}
        const children: ElementContent[] = [{type: 'text', value}]
        return [
          {type: 'element', tagName: 'span', properties, children},
          {type: 'text', value: '\n'}
        ]
      })
      // Two names may lead to one line, which can have only one id.
      const others = anchors.filter(
        ({properties}) => byNumber.get(`${properties.dataLine}`) !== properties
      )
      block.children = [...others, pre]
    })
  }
}
