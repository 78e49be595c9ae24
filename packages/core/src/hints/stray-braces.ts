import type {Nodes, Parents, Text} from 'mdast'
import type {Messages} from '../page/messages.js'
import {readBraces} from '../syntax/id-marks.js'
import {isBlank} from '../tree/nodes.js'
import type {Place} from '../tree/place.js'
import type {Hint, Hints, StrayBraces} from './types.js'
import {mistyped, nearMiss, unparsed} from './wording.js'

function ask(
  plugins: readonly Hints[],
  found: StrayBraces
): ReturnType<NonNullable<Hints['braces']>> {
  return plugins.map((plugin) => plugin.braces?.(found)).find(Boolean)
}

/** Richer braces, and what formatters make of them, get a hint, which fails no `strict` build. */
function isBareId(source: string): boolean {
  return source.includes('#') && !/=|\\[_*]|\/_|[\s{]\.(?!unnumbered\b)/.test(source)
}

/** Reports the id marks that are left among a node's children. */
export function reportStrayIds(
  messages: Messages,
  plugins: readonly Hints[],
  parent: Parents
): void {
  if (!parent.children.some(({type}) => type === 'numberingId')) return
  const nodes = parent.children.filter((child) => !isBlank(child))
  for (const [index, node] of nodes.entries()) {
    // A backslash is how an author says that it is text.
    if (node.type !== 'numberingId' || node.source.startsWith('\\')) continue
    const {source: typed} = node
    const [previous, next] = [nodes[index - 1], nodes[index + 1]]
    const before = previous?.type === 'text' ? previous.value.slice(-80) : ''
    const answer = ask(plugins, {typed, node, parent, previous, before})
    const endsElement =
      !next || (answer === true && next.type === 'text' && /^[\r\n]/.test(next.value))

    const what = typed.includes('#') ? 'an id' : 'it'
    const advice =
      typeof answer === 'string'
        ? answer
        : `put it after a heading, a table, a numbered item, or an image or formula in a paragraph of its own, or write \`\\${typed}\` to keep it as text`
    const reason = `Unexpected \`${typed}\` where nothing takes ${what}; ${advice}`
    if (typeof answer === 'object') messages.hint(answer.ruleId, answer.reason, answer.at ?? node)
    else if (parent.type === 'paragraph' && endsElement && isBareId(typed))
      messages.warn('stray-id', reason, node)
    else messages.hint('near-miss', reason, node)
  }
}

/** Advice on braces that are text, at the end of a line. */
export function ofBraces(
  plugins: readonly Hints[],
  {0: typed, input, index: offset}: RegExpExecArray,
  {node, parent, index}: Place<Text>
): Hint | undefined {
  if (!/^[ \t]*(?:[\r\n]|$)/.test(input.slice(offset + typed.length))) return undefined
  const previous: Nodes | undefined = node.value.trimStart().startsWith('{')
    ? parent?.node.children[index - 1]
    : node
  const before = input.slice(Math.max(0, offset - 80), offset)
  const answer = ask(plugins, {typed, node, parent: parent?.node, previous, before})
  if (typeof answer === 'object') return answer
  if (!answer) return undefined

  const braces = readBraces(typed)
  if (braces?.isClaimed) return nearMiss(`Unexpected \`${typed}\` as text; ${unparsed}`)
  if (braces) return mistyped(typed, `{#_ ${typed.slice(1)}`)
  if (!/^\{\s*#/.test(typed)) return undefined
  return nearMiss(
    `Unexpected \`${typed}\`, which stays text; write \`{#id .class key="value"}\` on one line, with only letters, digits and \`_:.-\` in the id`
  )
}
