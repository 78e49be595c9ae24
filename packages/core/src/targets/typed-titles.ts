// A number that the author typed at the start of a title.
import type {Nodes} from 'mdast'
import {
  mayStartWithNumber,
  readTypedNumber,
  type TypedNumbers,
  type TypedTitle
} from '../counting/typed-number.js'
import type {Kind, Target} from './types.js'

type Titled = Pick<Target, 'item' | 'language' | 'number' | 'marker'> & {
  kind: Kind
  term: string
  typedNumbers: TypedNumbers
}

/** Enough for any name and number. */
const leadLength = 80

/** Reads the start of a target's title. `length` is how much of its text the live number replaces. */
export function typedIn(
  record: Titled,
  title: readonly Nodes[] = record.item.title ?? []
): (TypedTitle & {length: number}) | undefined {
  const lead = leadOf(title)
  if (!mayStartWithNumber(lead)) return undefined
  const {item, typedNumbers} = record
  const number = (item.parent ? record.marker : record.number) ?? ''
  const names = namesBefore(record)
  const result = readTypedNumber(lead, {number, names, isCaption: !item.depth}, typedNumbers)
  if (result.typed === undefined) return undefined
  const text = number ? result.text : lead
  return {...result, text, length: lead.length - text.length}
}

/** The words that an author may type before a target's number, such as `Chapter`. */
export function namesBefore({
  term,
  kind,
  language
}: Pick<Titled, 'term' | 'kind' | 'language'>): Array<string | undefined> {
  const names: Array<string | undefined> = []
  for (const name of [term, kind.term, kind.topTerm])
    if (name) names.push(name, language.word(name), language.word(`${name}/short`))
  return names
}

/** The text that some nodes start with. A sign stands for whatever follows it. */
function leadOf(nodes: readonly Nodes[]): string {
  let lead = ''
  for (const node of nodes) {
    if (node.type === 'text') lead += node.value.slice(0, leadLength)
    else if (holdsText(node)) lead += leadOf(node.children)
    else if (!isAnchor(node)) lead += '\ufffc'
    if (lead.length >= leadLength || lead.endsWith('\ufffc')) break
  }
  return lead
}

function holdsText(node: Nodes): node is Nodes & {children: Nodes[]} {
  return 'children' in node && node.children.length > 0 && node.type !== 'textDirective'
}

function isAnchor(node: Nodes): boolean {
  return node.type === 'html' || ('name' in node && node.name === 'a')
}

/** Removes the first characters of some nodes' text, and the nodes that this empties. */
export function cutStart(nodes: Nodes[], length: number): number {
  let rest = length
  for (let index = 0; rest > 0 && index < nodes.length; index++) {
    const node = nodes[index] as Nodes
    let isEmpty = false
    if (node.type === 'text') {
      const {value} = node
      node.value = value.slice(rest)
      rest -= Math.min(rest, value.length)
      isEmpty = node.value === ''
    } else if (holdsText(node)) {
      rest = cutStart(node.children, rest)
      // A link or an element may be an anchor.
      isEmpty = node.children.length === 0 && /^(?:strong|emphasis|delete)$/.test(node.type)
    }
    if (isEmpty) nodes.splice(index--, 1)
  }
  return rest
}
