import type {Nodes, PhrasingContent, RootContent} from 'mdast'
import {fromMarkdown, type Options} from 'mdast-util-from-markdown'
import {text} from '../tree/nodes.js'
import {tagFromMarkdown, tagSyntax} from './title-tags.js'

/** What may be syntax of ours, GFM's or math's. Most captions have none of it. */
const markup = /[^\p{L}\p{M}\p{N} ,;'"’“”()?!/%–—.:-]|www\.|(?<!\d)\.[\p{L}\p{N}]|:(?! |$)/u
/** A shortcut past Unicode's large classes. */
const asciiWords = /^[\dA-Za-z ,-]*$/
const withoutHtml = {disable: {null: ['htmlText', 'mdxJsxTextTag', 'mdxTextExpression']}}

interface Labels {
  has(identifier: string): boolean
}

/** Parses one line as inline content, with the page's link and footnote labels known. */
export function parseInline(
  markdown: string,
  syntax: Options,
  links: Labels,
  footnotes: Labels
): PhrasingContent[] | undefined {
  const line = markdown.replace(/[\r\n]+/g, ' ').trim()
  if (asciiWords.test(line) || !markup.test(line)) return line ? [text(line)] : []

  const definitions = Array.from(
    line.matchAll(/\[(\^?)([^[\]]+)\]/g),
    ([all, caret, label = '']) => {
      const identifier = label.replace(/\s+/g, ' ').trim().toUpperCase().toLowerCase()
      return (caret ? footnotes : links).has(identifier) ? `\n\n${all}: x` : ''
    }
  )
  // The leading word keeps `1.` or `#` from starting a block.
  const blocks = parseBlocks(`x ${line}${definitions.join('')}`, syntax)
  if (!blocks) return undefined
  const [paragraph] = blocks
  const nodes = paragraph?.type === 'paragraph' ? paragraph.children : []
  const [first] = nodes
  if (first?.type !== 'text') return [text(line)]
  first.value = first.value.slice(2)
  return first.value ? nodes : nodes.slice(1)
}

/** Nothing, if the stack overflows: some extensions recurse through the tree that they get. */
function parseBlocks(markdown: string, syntax: Options): RootContent[] | undefined {
  try {
    return fromMarkdown(markdown, {
      extensions: [...(syntax.extensions ?? []), withoutHtml, tagSyntax],
      mdastExtensions: [...(syntax.mdastExtensions ?? []), tagFromMarkdown]
    }).children
  } catch (error) {
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/**
 * Places parsed nodes at the element that held their text, so that messages point into the file.
 * Gives the depth of their nesting.
 */
export function placeAt(nodes: Nodes[], position: Nodes['position']): number {
  let depth = 0
  for (let level = nodes; level.length > 0; depth++) {
    for (const node of level) node.position = position
    level = level.flatMap((node) => ('children' in node ? node.children : []))
  }
  return depth
}
