// Finds the blocks that may hold the plugins' syntax, and so must be parsed again by micromark.
// A mark is text that such syntax starts with. Marks are derived from the plugins' own extensions,
// and an extension that is not understood marks every block: that is slower, but never wrong.
import type {Nodes} from 'mdast'
import type {Extension as Handlers} from 'mdast-util-from-markdown'
import {types} from 'micromark-util-symbol'
import type {ConstructRecord} from 'micromark-util-types'
import {endOf, startOf, walk} from '../tree/walk.js'
import type {Syntax} from './syntax.js'

/** Whether a block of Sätteri's tree must be parsed again. */
export type MarkTest = (block: Nodes, source: string) => boolean

/** A construct's mark is its first character. For these, that is too common in prose. */
const narrowerMarks: Record<string, RegExp> = {
  numberingId: /\{/,
  numberingMathFlow: /\$\$/,
  numberingNumber: /:number/,
  numberingDecorativeHeading: /#!/,
  numberingFootnote: /\[\^[^\s[\]]*:/
}

/** If a plugin handles a standard token: the nodes that have it, and the source that matters. */
const nodesByToken: Array<[token: RegExp, type: RegExp, source?: RegExp]> = [
  [/^resourceTitle/, /^image$/, /["')]\s*\)$/],
  [/^definitionTitle/, /^definition$/, /["')]$/],
  [/^codeFencedFence/, /^code$/, /^.*[^\w\s`~,+#-]/],
  [/^listItemValue$/, /^list$/, /[\r\n][\t >]*0*1[.)]/],
  [/^tableBody$/, /^table$/, /[\r\n][\t >]*[^\s>|]/],
  [/^(?:image|label|link|resource|reference)/, /^(?:image|link)/],
  [/^(?:atx|setext)Heading/, /^heading$/],
  [/^table/, /^table$/],
  [/^mathFlow/, /^math$/],
  [/^mathText/, /^inlineMath$/]
]
const extensionToken = /^(?:gfm|literalAutolink|mdx|strikethrough|taskList)/

/** No syntax starts inside these, except on the opening line of a code or math block. */
const verbatim = /^(?:code|html|inlineCode|inlineMath|math|mdxjsEsm|toml|yaml)$/

/** Gives nothing if the syntax could change any block. */
export function marksOf(
  {extensions, mdastExtensions}: Syntax,
  directives: ReadonlySet<string>
): MarkTest | undefined {
  const names = Array.from(directives, (selector) => selector.replace(/[^\w:-]/g, '.'))
  const marks = {...narrowerMarks, numberingDirective: new RegExp([...names, '(?!)'].join('|'))}
  const patterns = extensions.flatMap((extension) =>
    Object.entries(extension).flatMap(([hook, record]) =>
      /^(?:content|document|flow|string|text)/.test(hook) ? patternsOf(record, marks) : []
    )
  )
  const tokens = mdastExtensions.flat().flatMap(tokensOf)
  const rules = tokens.map((token) => nodesByToken.find(([name]) => name.test(token)))
  const isUnknown = (token: string, index: number): boolean =>
    !rules[index] && (token === 'root' || token in types || extensionToken.test(token))
  if (patterns.includes(undefined) || tokens.some(isUnknown)) return undefined

  const mark = new RegExp([...new Set(patterns), '(?!)'].join('|'))
  const known = [...new Set(rules)].filter((rule) => rule !== undefined)
  return (block, source) => {
    let found = false
    let prose = ''
    let from = startOf(block)
    walk([block], (node) => {
      if (found || node.type === 'text') return false
      const typed = source.slice(startOf(node), endOf(node))
      found = known.some(([, type, holds]) => type.test(node.type) && holds?.test(typed) !== false)
      const skipped = verbatimPart(node, typed)
      if (!skipped) return true
      prose += source.slice(from, skipped.start)
      from = skipped.end
      return true
    })
    return found || mark.test(prose + source.slice(from, endOf(block)))
  }
}

function patternsOf(
  record: ConstructRecord,
  marks: Record<string, RegExp>
): Array<string | undefined> {
  return Object.entries(record).flatMap(([code, constructs]) =>
    [constructs ?? []].flat().map(({name = ''}) => {
      const character = Number(code) > 0 ? Number(code).toString(16).padStart(4, '0') : undefined
      return marks[name]?.source ?? (character && `\\u${character}`)
    })
  )
}

/** The tokens that an extension handles. A transform handles the `root`. */
function tokensOf({enter, exit, transforms}: Handlers): string[] {
  const tokens = Object.keys({...enter, ...exit})
  // Handlers of directives act only inside one, and directives have marks of their own.
  if (tokens.some((token) => token.startsWith('directive'))) return []
  return transforms?.length ? ['root'] : tokens
}

function verbatimPart(node: Nodes, typed: string): {start: number; end: number} | undefined {
  const start = startOf(node) + (/^(?:code|math)$/.test(node.type) ? typed.search(/[\r\n]|$/) : 1)
  if (verbatim.test(node.type)) return {start, end: endOf(node)}
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return undefined
  const [first] = node.children
  return {start, end: first ? startOf(first) : endOf(node)}
}
