import type {Parents} from 'mdast'
import type {Messages} from '../page/messages.js'
import {isBlank} from '../tree/nodes.js'
import {pandocReader} from './other-syntax.js'

/** Richer braces, and what formatters make of them, get a hint, which fails no `strict` build. */
function isBareId(source: string): boolean {
  return source.includes('#') && !/=|\\[_*]|\/_|[\s{]\.(?!unnumbered\b)/.test(source)
}

/** Reports the id marks that are left among a node's children. */
export function reportStrayIds(messages: Messages, node: Parents): void {
  if (!node.children.some(({type}) => type === 'numberingId')) return
  const nodes = node.children.filter((child) => !isBlank(child))
  for (const [index, child] of nodes.entries()) {
    // A backslash is how an author says that it is text.
    if (child.type !== 'numberingId' || child.source.startsWith('\\')) continue
    const {source} = child
    const next = nodes[index + 1]
    const endsLine = next?.type === 'text' && /^[\r\n]/.test(next.value)
    const endsElement =
      !next || (endsLine && /^(?:image|inlineMath)/.test(nodes[index - 1]?.type ?? ''))
    const isSurelyAnId = node.type === 'paragraph' && endsElement && isBareId(source)

    const what = source.includes('#') ? 'an id' : 'it'
    const reason = `Unexpected \`${source}\` where nothing takes ${what}; put it after a heading, a table, a numbered item, or an image or formula in a paragraph of its own, or write \`\\${source}\` to keep it as text`
    const previous = nodes[index - 1]
    const opensDiv = previous?.type === 'text' && /(?:^|\n):{3,} *$/.test(previous.value.slice(-80))
    if (opensDiv)
      messages.hint('other-syntax', `Unexpected \`::: ${source}\`; ${pandocReader}`, child)
    else if (isSurelyAnId) messages.warn('stray-id', reason, child)
    else messages.hint('near-miss', reason, child)
  }
}
