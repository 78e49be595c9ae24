import {propertiesOf} from '@remark-numbering/core'
import type {Heading, PhrasingContent, RootContent} from 'mdast'
import {type Attributes, noAttributes} from '../read/attributes.js'
import {after, ownValues, takeAttributes} from './directives.js'

const marks = ['unnumbered', 'unlisted']

export function convertHeading(node: Heading): RootContent[] {
  let attributes = takeAttributes(node.children)
  const part = node.depth === 1 ? after(/^\(PART\)/, node) : undefined
  const starred = node.depth === 1 ? after(/^\(PART\*\)/, node) : undefined
  const appendix = node.depth === 1 ? after(/^\(APPENDIX\)/, node) : undefined

  const title = part ?? starred ?? appendix
  if (title) {
    node.children = title
    attributes ??= noAttributes()
    // bookdown asks for `{-}` on all three, and numbers a part anyway.
    attributes.classes = attributes.classes.filter((name) => name !== 'unnumbered')
    if (!part) attributes.classes.push('unnumbered')
    if (!appendix) node.data = {...node.data, numberingKey: 'parts'}
  }

  if (attributes) {
    const classes = attributes.classes.filter((name) => !marks.includes(name))
    if (classes.length > 0) propertiesOf(node).className = classes
    node.children.push(idMark(attributes, node))
  }
  if (!appendix) return [node]
  const {position} = node
  return [{type: 'leafDirective', name: 'appendix', attributes: {}, children: [], position}, node]
}

/** The attributes in our own braces. */
function idMark(attributes: Attributes, {position}: Heading): PhrasingContent {
  const words = [
    `#${attributes.id ?? '_'}`,
    ...marks.filter((name) => attributes.classes.includes(name)).map((name) => `.${name}`),
    ...ownValues(attributes).map(([key, value]) => `${key}="${value.replace(/["{}]/g, '')}"`)
  ]
  const source = `{${words.join(' ')}}`
  return {type: 'numberingId', source, value: source, position}
}
