import type {Parents} from 'mdast'
import {isBlank} from '../tree/nodes.js'
import type {Messages} from './messages.js'

/** An id was surely meant as one if it ends a paragraph, or the line of an image or a formula. */
export function warnOfStrayIds(messages: Messages, node: Parents): void {
  if (node.type !== 'paragraph' || !node.children.some(({type}) => type === 'numberingId')) return
  const nodes = node.children.filter((child) => !isBlank(child))
  for (const [index, mark] of nodes.entries()) {
    // A backslash is how an author says that it is text.
    if (mark.type !== 'numberingId' || !/^\{.*#/.test(mark.source)) continue
    const next = nodes[index + 1]
    const endsLine = next?.type === 'text' && /^[\r\n]/.test(next.value)
    if (next && !(endsLine && /^(?:image|inlineMath)/.test(nodes[index - 1]?.type ?? ''))) continue
    const reason = `Unexpected \`${mark.source}\` where nothing takes an id; put it after a heading, a table, a numbered item, or an image or formula in a paragraph of its own, or write \`\\${mark.source}\` to keep it as text`
    messages.warn('stray-id', reason, mark)
  }
}
