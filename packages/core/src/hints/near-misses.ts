import type {Nodes, Text} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {location} from 'vfile-location'
import {limits} from '../limits.js'
import type {Context} from '../plugin/service.js'
import {readBraces} from '../syntax/id-marks.js'
import type {Spot} from '../targets/types.js'
import {isDirective, selectorOf} from '../tree/nodes.js'
import type {Place, Placed} from '../tree/place.js'
import {adviceOnLatex} from './latex.js'
import {pandocReader} from './other-syntax.js'

type Hint = [ruleId: string, reason: string]

const unparsed =
  'the text was parsed without `remark-numbering`, so add it to the processor that parses'
const quiet: Spot = {inLink: false, titleOf: undefined}
const lookAlike =
  /(?<![\\:])(?<colons>:{2,})(?<gap> *)(?<block>\p{L}[\p{L}\p{N}_-]*|\{[#.])(?<rest>.{0,200})|(?<![\\:]):(?<inline>\p{L}+)(?<label> ?\[[^[\]\n]{1,200}\]|[({][^\s(){}]{1,200}[)}])|(?<!\\)(?<braces>\{[^{}]{1,200}\})|(?<![\w\\])@(?<cited>\p{L}+[:-][\w:.-]*\w)|(?<!\\)(?<latex>\\(?:begin|[a-zC]*ref))\b/gu

/** Hints at what is almost our syntax, among the nodes that no plugin took. */
export function hintAtNearMisses(context: Context, suspects: readonly Place[]): void {
  if (suspects.length === 0) return
  const {page, suite} = context
  const selectors = new Map(
    Array.from(suite.directives.keys(), (key) => [key.replace(/^:+/, ''), key])
  )
  const advised = new Set<string>()
  let points: ReturnType<typeof location> | undefined

  for (const place of suspects) {
    const {node} = place
    if (isDirective(node)) {
      const hint = ofDirective(context, node, selectors) ?? ofSplitCitation(context, node, place)
      if (hint) page.hint(...hint, node)
    }
    if (node.type !== 'text') continue
    const typed = page.sourceOf(node)
    // A caption's text is placed at its whole element.
    const isOwnSource = typed.length > 0 && typed.length < node.value.length * 2 + 20
    for (const match of (isOwnSource ? typed : node.value).matchAll(lookAlike)) {
      const hint = ofText(context, match, place as Place<Text>, selectors)
      if (!hint || advised.has(hint[1])) continue
      // One option mends all the blocks of a name.
      if (
        match.groups?.block &&
        !selectors.has(match.groups.block.toLowerCase()) &&
        hint[0] === 'near-miss'
      )
        advised.add(hint[1])
      points ??= location(page.sourceOf(page.tree).padStart(page.tree.position?.end.offset ?? 0))
      const start = isOwnSource && points.toPoint((node.position?.start.offset ?? 0) + match.index)
      const at: Placed = start ? {position: {start, end: start}} : node
      page.hint(...hint, at)
    }
  }
}

function mistyped(typed: string, meant: string): Hint {
  return ['near-miss', `Unexpected \`${typed}\`, which stays as it is; write \`${meant}\``]
}

/** Another's `remark-directive` reads any name, with any number of colons. */
function ofDirective(
  {page, suite}: Context,
  node: Directives,
  selectors: ReadonlyMap<string, string>
): Hint | undefined {
  const typed = selectorOf(node)
  const meant = selectors.get(node.name.toLowerCase())
  if (!meant || (node.type === 'textDirective') === meant.startsWith('::')) return undefined
  if (node.type !== 'textDirective')
    return suite.directives.has(typed) ? undefined : mistyped(typed, meant)
  if (node.children.length > 0) return undefined
  const end = node.position?.end
  const after =
    end?.offset && page.sourceOf({position: {start: end, end: {...end, offset: end.offset + 2}}})
  return after === ' [' ? mistyped(`${typed} […]`, `${meant}[…]`) : undefined
}

function ofText(
  context: Context,
  match: RegExpExecArray,
  place: Place<Text>,
  selectors: ReadonlyMap<string, string>
): Hint | undefined {
  const {
    colons,
    gap,
    block,
    rest = '',
    inline,
    label = '',
    braces,
    cited,
    latex
  } = match.groups ?? {}
  const typed = match[0].trimEnd()
  const before = match.input.slice(Math.max(0, match.index - 40), match.index)

  if (block) {
    const startsLine = /\n[ \t>]*$/.test(before) || (match.index === 0 && place.index === 0)
    if (!startsLine || place.parent?.node.type !== 'paragraph') return undefined
    if (block.startsWith('{')) return ['other-syntax', `Unexpected \`${typed}\`; ${pandocReader}`]
    const selector = selectors.get(block.toLowerCase())
    if (!selector?.startsWith('::')) return ofUnread(context, `${colons?.slice(0, 3)}${block}`)
    const meant = selector + mendRest(rest.trimEnd())
    const isRight = !gap && `${colons?.slice(0, 3)}${block}${rest.trimEnd()}` === meant
    if (/\s::/.test(rest))
      return [
        'near-miss',
        `Unexpected \`${typed}\` on one line; put blank lines around each \`::\` or \`:::\` line, so that no formatter joins them`
      ]
    if (!isRight) return mistyped(typed, meant)
    return [
      'near-miss',
      `Unexpected \`${typed}\` as text; check its brackets and quotes, or else ${unparsed}`
    ]
  }
  if (inline) {
    const selector = selectors.get(inline.toLowerCase())
    if (!selector || selector.startsWith('::')) return undefined
    const meant = `${selector}[${label.trim().slice(1, -1)}]`
    return typed === meant
      ? ['near-miss', `Unexpected \`${typed}\` as text; ${unparsed}`]
      : mistyped(typed, meant)
  }
  if (latex) return ofLatex(context, match, place)
  if (braces) return ofBraces(match, place)
  return cited ? ofCitation(context, cited, place.node) : undefined
}

function ofUnread({suite}: Context, selector: string): Hint | undefined {
  const advice = suite.plugins.map(({syntax}) => syntax?.advice?.[selector]).find(Boolean)
  return advice
    ? ['near-miss', `Unexpected \`${selector}\`, which stays text; ${advice}`]
    : undefined
}

/** MDX takes the command's braces for an expression, and `remark-directive` the `:a` of `eq:a`. */
function ofLatex({page}: Context, match: RegExpExecArray, place: Place<Text>): Hint | undefined {
  const {node, parent, index} = place
  const following = parent?.node.children.slice(index + 1, index + 3) ?? []
  const rest = match.input.slice(match.index, match.index + limits.idLength)
  const typed = rest.includes('}') ? rest : rest + following.map(page.sourceOf).join('')
  const advice = adviceOnLatex(page, typed, node)
  return advice ? ['other-syntax', advice] : undefined
}

function ofCitation({page}: Context, cited: string, at: Placed): Hint | undefined {
  const known = [cited, cited.replace(/^./, (first) => first.toLowerCase())].find((id) =>
    page.find(id, quiet, at)
  )
  return known
    ? ['other-syntax', `Unexpected \`@${cited}\`; write \`:ref[${known}]\`, as ${pandocReader}`]
    : undefined
}

/** Another's `remark-directive` takes the `:a` of `@fig:a`. */
function ofSplitCitation(
  context: Context,
  node: Directives,
  {parent, index}: Place
): Hint | undefined {
  const previous = parent?.node.children[index - 1]
  const prefix = previous?.type === 'text' && /(?<!\w)@(\p{L}+)$/u.exec(previous.value.slice(-30))
  return prefix ? ofCitation(context, `${prefix[1]}:${node.name}`, node) : undefined
}

/** `[Title]{#id}`, from what was typed after a block's name. */
function mendRest(rest: string): string {
  const [, star, words = '', braces = ''] = /^(\*?)\s*(.*?)\s*(\{.*)?$/.exec(rest) ?? []
  const label = words && !words.startsWith('[') ? `[${words}]` : words
  // LaTeX's star means "no number".
  return label + (star ? `{${braces.slice(1, -1)} -}`.replace('{ ', '{') : braces)
}

function ofBraces(match: RegExpExecArray, {node, parent, index}: Place<Text>): Hint | undefined {
  const [typed] = match
  const endsLine = /^[ \t]*(?:[\r\n]|$)/.test(match.input.slice(match.index + typed.length))
  const previous: Nodes | undefined = parent?.node.children[index - 1]
  const isAfterImage = /^image/.test(previous?.type ?? '') && node.value.trimStart().startsWith('{')
  const isAfterCaption = /["”] *$/.test(match.input.slice(0, match.index).slice(-5))
  if (!endsLine || !(isAfterImage || isAfterCaption || parent?.node.type === 'heading'))
    return undefined

  const braces = readBraces(typed)
  if (braces?.isClaimed) return ['near-miss', `Unexpected \`${typed}\` as text; ${unparsed}`]
  const caption = isAfterImage ? braces?.mark.values?.caption : undefined
  if (caption !== undefined) return mistyped(typed, `![Alt](a.png "${caption}")`)
  if (braces) return mistyped(typed, `{#_ ${typed.slice(1)}`)
  if (!/^\{\s*#/.test(typed)) return undefined
  return [
    'near-miss',
    `Unexpected \`${typed}\`, which stays text; write \`{#id .class key="value"}\` on one line, with only letters, digits and \`_:.-\` in the id`
  ]
}
