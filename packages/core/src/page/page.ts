import type {
  Definition,
  FootnoteDefinition,
  Parents,
  PhrasingContent,
  Root,
  RootContent
} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import type {VFile} from 'vfile'
import type {IdMark} from '../syntax/id-marks.js'
import type {HtmlPiece} from '../syntax/types.js'
import type {Item, Language, PageValue, Spot, Target} from '../targets/types.js'
import type {Place, Placed} from '../tree/place.js'
import type {Attributes} from './attributes.js'

/** One document on its way through the phases: all that a plugin can ask and tell. */
export interface Page {
  readonly file: VFile
  readonly tree: Root
  /** Known from `collect` on. */
  readonly language: Language
  /** Tables and code are numbered only with a caption or an id. */
  readonly requireCaption: boolean
  /** The document type is `article` or `book`, which follow LaTeX's classes. */
  readonly likeLatex: boolean
  /** The site's highlighter takes a quoted text after a fence's language as text to mark. */
  readonly marksCode: boolean
  /** Link definitions, by identifier. */
  readonly definitions: ReadonlyMap<string, Definition>
  /** Footnote definitions, by identifier. Each is collected where it is first called. */
  readonly footnotes: Map<string, FootnoteDefinition>

  /** Whether a key has a format. */
  isNumbered(key: string): boolean
  /** A setting that only a plugin understands, such as `allEquations`. */
  setting(name: string): string | boolean | undefined
  captionPosition(key: string): 'top' | 'bottom'
  /** The `std` entry that names a key's elements. */
  termOf(key: string): string
  /** Notes a key that the author typed, to be reported if it looks like a slip. */
  expectKey(key: string, at: Placed | undefined): void
  /** Reports a fault in the document. */
  warn(ruleId: string, reason: string, at?: Placed): void
  /** Gives advice, which `strict: true` lets pass. A page that does not use the suite gets none. */
  hint(ruleId: string, reason: string, at?: Placed): void
  /** Reads an element's braces, and hints at each key that is not among the known ones. */
  readAttributes(
    from: IdMark | Directives | undefined,
    known: readonly string[],
    at: Placed
  ): Attributes

  /** Finds nodes by type or directive name, in document order. */
  select(...selectors: string[]): Place[]
  /** Puts a node in another's place. While collecting, the walk goes on into the new node. */
  replace(place: Place, node: RootContent): void
  remove(place: Place): void
  /** A node's text as typed. It is empty if the tree was run without its file. */
  sourceOf(node: Placed): string
  /** Parses one line of inline Markdown as the pipeline would. HTML is read as by `asTitle`. */
  parseInline(markdown: string, at: Placed): PhrasingContent[]
  /** The tags and texts of raw HTML. There are none unless some plugin has `syntax.html`. */
  parseHtml(html: string): HtmlPiece[]
  /** Inline nodes as a caption has them: `<sup>` and its like are markup, and other HTML is text. */
  asTitle(nodes: readonly PhrasingContent[]): PhrasingContent[]
  /** Removes the `{#id}` that ends a node's content, if there is one and `accepts` agrees. */
  takeId(node: Parents, accepts?: (mark: IdMark) => boolean): IdMark | undefined

  /** Reports an element, in document order. The item is kept: its `id` may still be set while collecting. */
  add(item: Item, at: Placed): Target
  /** Adds a value that other pages can read, in document order. It must survive `JSON.stringify`. */
  addData(key: string, value: unknown): void
  /** Makes the next element of a key open a new series. */
  restart(key: string): void
  /** Makes the next top-level element of an outline open a lettered series. */
  startAppendix(key: string): void

  /** The values of a key in reading order, on this page or in its whole book. */
  data(key: string, scope?: 'page' | 'book'): PageValue[]
  /** The targets of a key, or of all keys, in order, on this page or in its whole book. */
  targets(key?: string, scope?: 'page' | 'book'): Target[]
  /** The target that was added at a node. */
  targetOf(node: Placed): Target | undefined
  /** The target with that id, if any. */
  find(id: string, spot: Spot, at: Placed): Target | undefined
  /** The target that an address such as `#id` or `page.md#id` leads to, if any. */
  follow(url: string, spot: Spot, at: Placed): Target | undefined
  /** Notes where a link with its own text leads. Gives a new address if `#id` is on another page. */
  relink(url: string, at: Placed): string | undefined
  /** Whether anything in the page or its book refers to a target. Ask from `render` on. */
  isReferredTo(target: Target): boolean
  /** Like `find`, and reports an unknown id. */
  refer(id: string, spot: Spot, at: Placed): Target | undefined
  /** The address of a target. Asking for it makes the target show its id. It is empty if no page shows the target. */
  href(target: Target): string
  /** The `name` of a target's book, if that is another than this page's. */
  otherBook(target: Target): string | undefined
  /** A copy of a target's title that can stand in a link. */
  title(target: Target, form?: 'short'): PhrasingContent[]
  /** A copy of a target's body without its ids, to stand elsewhere. Ask in `finish`. */
  body(target: Target, at: Placed, options?: {keepsIds: boolean}): RootContent[]
  /** The same, cut short, for a reference at a spot. Titles quoted within titles are plain. */
  quote(target: Target, spot: Spot): PhrasingContent[]
  /** Gives an element its id, classes, `data-kind` and `data-number`, as far as it has them. */
  mark(target: Target, node: Parents, options?: {alwaysId: boolean}): void
}
