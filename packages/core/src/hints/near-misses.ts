import type {Text} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {location} from 'vfile-location'
import {limits} from '../limits.js'
import type {Page} from '../page/page.js'
import type {Context} from '../plugin/service.js'
import {isDirective, selectorOf} from '../tree/nodes.js'
import type {Place, Placed} from '../tree/place.js'
import {ofBraces} from './stray-braces.js'
import type {Hint, Hints} from './types.js'
import {mistyped, nearMiss, unparsed} from './wording.js'

type TextHints = NonNullable<Hints['text']>

/** The plugins' directives with their colons, by name. */
type Selectors = ReadonlyMap<string, string>

const likeBlock = /(?<![\\:])(:{2,})( *)(\p{L}[\p{L}\p{N}_-]*)(.{0,200})/gu
const likeInline = /(?<![\\:]):(\p{L}+)( ?\[[^[\]\n]{1,200}\]|[({][^\s(){}]{1,200}[)}])/gu
const likeBraces = /(?<!\\)\{[^{}]{1,200}\}/gu

/** Hints at what is almost our syntax, among the nodes that no plugin took. */
export function hintAtNearMisses(
  context: Context,
  plugins: readonly Hints[],
  suspects: readonly Place[]
): void {
  if (suspects.length === 0) return
  const {page, suite} = context
  const selectors = new Map(
    Array.from(suite.directives.keys(), (key) => [key.replace(/^:+/, ''), key])
  )
  const advised = new Set<string>()
  const finders: TextHints[] = [
    {pattern: likeBlock, hint: (match, at) => ofBlock(context, match, at, selectors, advised)},
    {pattern: likeInline, hint: (match) => ofInline(match, selectors)},
    {pattern: likeBraces, hint: (match, place) => ofBraces(plugins, match, place)},
    ...plugins.flatMap(({text}) => text ?? [])
  ]
  let points: ReturnType<typeof location> | undefined

  for (const place of suspects) {
    const {node} = place
    if (isDirective(node)) {
      const hint = ofDirective(context, node, selectors)
      if (hint) page.hint(hint.ruleId, hint.reason, node)
    }
    if (node.type !== 'text') continue
    const typed = page.sourceOf(node)
    // A caption's text is placed at its whole element.
    const isOwnSource = typed.length > 0 && typed.length < node.value.length * 2 + 20
    for (const [match, finder] of matchesOf(finders, isOwnSource ? typed : node.value)) {
      const hint = finder.hint(match, place as Place<Text>, sourceAhead(page, match, place))
      if (!hint) continue
      points ??= location(page.sourceOf(page.tree).padStart(page.tree.position?.end.offset ?? 0))
      const start = isOwnSource && points.toPoint((node.position?.start.offset ?? 0) + match.index)
      const at: Placed = start ? {position: {start, end: start}} : node
      page.hint(hint.ruleId, hint.reason, hint.at ?? at)
    }
  }
}

/** What the patterns find, in order, without what starts inside an earlier match. */
function matchesOf(
  finders: readonly TextHints[],
  text: string
): Array<[RegExpExecArray, TextHints]> {
  let end = 0
  return finders
    .flatMap((finder) =>
      Array.from(text.matchAll(finder.pattern), (match): [RegExpExecArray, TextHints] => [
        match,
        finder
      ])
    )
    .sort(([a], [b]) => a.index - b.index)
    .filter(([match]) => {
      if (match.index < end) return false
      end = match.index + match[0].length
      return true
    })
}

function sourceAhead(page: Page, match: RegExpExecArray, {parent, index}: Place): string {
  const following = parent?.node.children.slice(index + 1, index + 3) ?? []
  const parts = [match.input.slice(match.index), ...following.map(page.sourceOf)]
  return parts.map((part) => part.slice(0, limits.idLength)).join('')
}

/** Another's `remark-directive` reads any name, with any number of colons. */
function ofDirective(
  {page, suite}: Context,
  node: Directives,
  selectors: Selectors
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

function ofBlock(
  context: Context,
  match: RegExpExecArray,
  place: Place<Text>,
  selectors: Selectors,
  advised: Set<string>
): Hint | undefined {
  const [all, colons = '', gap, name = '', rest = ''] = match
  const before = match.input.slice(Math.max(0, match.index - 40), match.index)
  const startsLine = /\n[ \t>]*$/.test(before) || (match.index === 0 && place.index === 0)
  if (!startsLine || place.parent?.node.type !== 'paragraph') return undefined

  const [typed, opening] = [all.trimEnd(), colons.slice(0, 3) + name]
  const selector = selectors.get(name.toLowerCase())
  if (!selector?.startsWith('::')) return ofUnread(context, opening, advised)
  if (/\s::/.test(rest))
    return nearMiss(
      `Unexpected \`${typed}\` on one line; put blank lines around each \`::\` or \`:::\` line, so that no formatter joins them`
    )
  const meant = selector + mendRest(rest.trimEnd())
  return !gap && opening + rest.trimEnd() === meant
    ? nearMiss(
        `Unexpected \`${typed}\` as text; check its brackets and quotes, or else ${unparsed}`
      )
    : mistyped(typed, meant)
}

/** It is given once for each name, as one change mends all such blocks. */
function ofUnread({suite}: Context, selector: string, advised: Set<string>): Hint | undefined {
  const advice = suite.plugins.map(({syntax}) => syntax?.advice?.[selector]).find(Boolean)
  if (!advice || advised.has(selector)) return undefined
  advised.add(selector)
  return nearMiss(`Unexpected \`${selector}\`, which stays text; ${advice}`)
}

/** `[Title]{#id}`, from what was typed after a block's name. */
function mendRest(rest: string): string {
  const [, star, words = '', braces = ''] = /^(\*?)\s*(.*?)\s*(\{.*)?$/.exec(rest) ?? []
  const label = words && !words.startsWith('[') ? `[${words}]` : words
  // LaTeX's star means "no number".
  return label + (star ? `{${braces.slice(1, -1)} -}`.replace('{ ', '{') : braces)
}

function ofInline(
  [typed, name = '', label = '']: RegExpExecArray,
  selectors: Selectors
): Hint | undefined {
  const selector = selectors.get(name.toLowerCase())
  if (!selector || selector.startsWith('::')) return undefined
  const meant = `${selector}[${label.trim().slice(1, -1)}]`
  return typed === meant
    ? nearMiss(`Unexpected \`${typed}\` as text; ${unparsed}`)
    : mistyped(typed, meant)
}
