import type {Definition, FootnoteDefinition, Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Host} from '../hosts/host.js'
import type {ReadMatterKey} from '../input/matter-reader.js'
import type {Place, Placed} from '../tree/place.js'
import type {Messages} from './messages.js'

/** What the author wrote: the source, its front matter and its definitions. */
export class Document {
  readonly definitions = new Map<string, Definition>()
  readonly footnotes = new Map<string, FootnoteDefinition>()
  readonly #host: Host
  readonly #messages: Messages
  #source: string | undefined
  /** The keys of the front matter that have been reported as unreadable. */
  readonly #unreadable = new Set<string>()

  constructor(
    readonly tree: Root,
    readonly file: VFile,
    host: Host,
    messages: Messages,
    readonly readKey: ReadMatterKey | undefined
  ) {
    this.#host = host
    this.#messages = messages
  }

  /** Of two definitions with one label, the first holds. */
  define(places: readonly Place[]): void {
    for (const {node} of places.toReversed()) {
      if (node.type === 'definition') this.definitions.set(node.identifier, node)
      if (node.type === 'footnoteDefinition') this.footnotes.set(node.identifier, node)
    }
  }

  /** A front matter value and its place. The source is preferred, as it keeps `1.` a string. */
  frontMatter(key: string): {value: unknown; at: Placed} | undefined {
    const first = this.tree.children[0]
    const typed = first && !this.#host.rewrites?.(key) ? this.readKey?.(first, key) : undefined
    const value = typed ? typed.value : this.#host.frontMatter?.[key]
    if (value === undefined && !typed) return undefined
    const point = {line: typed ? typed.line + 2 : 1 - this.#host.cutLines(), column: 1}
    const at = {position: {start: point, end: point}}
    if (typed?.error && !this.#unreadable.has(key)) {
      this.#unreadable.add(key)
      this.#messages.complainAt(at)(
        `Cannot read \`${key}\` in the front matter: ${typed.error}`,
        typed.ruleId
      )
    }
    return value === undefined ? undefined : {value, at}
  }

  sourceOf({position}: Placed): string {
    return this.#text().slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
  }

  /** Adds included text after the page's own, and gives the offset at which it starts. */
  addSource(text: string): number {
    const offset = this.#text().length
    this.#source += text
    return offset
  }

  #text(): string {
    // The parser's offsets leave out a byte-order mark.
    this.#source ??= String(this.file).replace(/^\ufeff/, '')
    return this.#source
  }
}
