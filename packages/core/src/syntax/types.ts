import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Handle, Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension as MicromarkExtension} from 'micromark-util-types'
import type {HtmlPiece} from './html-tags.js'

/**
 * How a directive is read.
 * - `title`: its label is Markdown.
 * - `key`: its label is kept as typed.
 * - `data`: its label, and the items of lists in its body, are kept as typed.
 */
export type DirectiveReading = 'title' | 'key' | 'data'

export interface Syntax {
  /** By name with its colons: `':::figure'`, `'::restart'`, `':ref'`. */
  directives?: Record<string, DirectiveReading>
  /** Names of other plugins' directives that are left to the pipeline, without colons. */
  givesBack?: readonly string[]
  /** Set it to `htmlPieces` to have raw HTML read. The parser is large, so the core has none. */
  html?: (html: string) => HtmlPiece[]
  /** What to advise, by selector, where a directive that an option would add stays text. */
  advice?: Record<string, string>
  micromark?: MicromarkExtension
  fromMarkdown?: FromMarkdownExtension
  toMarkdown?: ToMarkdownExtension
  /** Changes how standard nodes are written, by type: each gets the serializer so far. */
  rewrite?: Record<string, (serialize: Handle) => Handle>
}
