import {text} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'
import {visit} from 'unist-util-visit'
import {takeLocator} from './collect.js'
import {readCitation} from './read/citation.js'
import type {Sources} from './read/sources.js'

/** A footnote cannot stand in these. */
const holdsNoNote = ({type}: Nodes): boolean =>
  /^(?:footnoteDefinition|numberingFootnote|link|linkReference)$/.test(type)

/** For a note style, puts each citation of the running text into a footnote of its own. */
export function moveIntoNotes(tree: Nodes, {bibliography}: Sources): void {
  visit(tree, (node, index = 0, parent) => {
    if (holdsNoNote(node)) return 'skip'
    if (node.type !== 'numberingCitation' || !parent) return undefined
    const citation = readCitation(node.value)
    const isWord = citation?.isInText && !citation.cites.some(({key}) => bibliography.keys.has(key))
    if (!citation || isWord) return undefined
    const siblings = parent.children as PhrasingContent[]
    const [previous, next] = [siblings[index - 1], siblings[index + 1]]
    takeLocator(node, next)
    const before: PhrasingContent[] = []
    if (citation.isInText) before.push({...node, data: {numberingPart: 'author'}})
    else if (previous?.type === 'text') previous.value = previous.value.trimEnd()
    // A note's mark follows the punctuation.
    const [punctuation] = (next?.type === 'text' && /^[.,;:!?]+/.exec(next.value)) || []
    if (next?.type === 'text' && punctuation) {
      next.value = next.value.slice(punctuation.length)
      before.push(text(punctuation))
    }
    node.data = {numberingPart: 'note'}
    const note = {type: 'numberingFootnote', label: '', children: [node], position: node.position}
    siblings.splice(index, 1, ...before, note as unknown as PhrasingContent)
    return index + before.length + 1
  })
}
