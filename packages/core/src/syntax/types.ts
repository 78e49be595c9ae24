import type {Nodes} from 'mdast'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Handle, Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension as MicromarkExtension} from 'micromark-util-types'

/** A tag or a text in raw HTML, with its offsets. */
export interface HtmlPiece {
  /** `figure`, `/figure`, or empty for text. */
  name: string
  start: number
  end: number
  /** Decoded. For a tag it is empty. */
  text: string
  attributes: Map<string, string>
}

/**
 * How a directive is read.
 * - `title`: its label is Markdown.
 * - `key`: its label is kept as typed.
 * - `data`: its label, and the items of lists in its body, are kept as typed.
 */
export type DirectiveReading = 'title' | 'key' | 'data'

/**
 * Where a plugin's syntax may stand, besides its directives and `{#id}`. By a node's type, a pattern
 * finds it in the node's source, and `text` finds it in any line of prose. `lookUps` is text that
 * only asks for other elements, as a reference does.
 */
export type Marks = Partial<Record<Nodes['type'] | 'lookUps', RegExp>>

export interface Syntax {
  /** With these, even if there are none, the prose and code that has no mark need not be parsed. */
  marks?: Marks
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
