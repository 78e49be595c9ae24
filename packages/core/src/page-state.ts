import type {
  Definition,
  FootnoteDefinition,
  Nodes,
  Parents,
  PhrasingContent,
  Root,
  RootContent
} from 'mdast'
import type {VFile} from 'vfile'
import type {ElementStep, Step} from './counting/count.js'
import type {SetAside} from './depth.js'
import {readYamlKey} from './front-matter.js'
import {detectHost, type Host, hostFrontMatter, setId} from './hosts.js'
import type {Names} from './ids.js'
import {noLanguage} from './labels.js'
import {limits} from './limits.js'
import type {Fault} from './messages.js'
import {propertiesOf, text} from './nodes.js'
import type {Page} from './page.js'
import {defaultSettings, type Settings} from './settings.js'
import {didYouMean} from './suggest.js'
import type {Suite} from './suite.js'
import {type IdMark, readIdMark, takeId} from './syntax/id-marks.js'
import {parseInline, placeAt} from './syntax/inline.js'
import {recordOf, TargetRecord} from './target.js'
import {copyTitle, quoteTitle} from './titles.js'
import type {Item, Language, Phases, Place, Placed, Resolver, Spot, Target} from './types.js'
import type {Complain} from './values.js'
import {commonTypes, type Match, search} from './walk.js'

/** What a page knows of the other pages of its book. */
export interface Library {
  /** Counts the page as part of the book. It is `false` for a page outside. */
  count(): boolean
  /** Looks an id up from this page, or from the chapter whose title is being copied. */
  find(id: string, from: string | undefined, at: Placed | undefined): TargetRecord | undefined
  names(id: string): Iterable<string>
  href(target: TargetRecord): string
  targets(): TargetRecord[]
  /** The number of a page that has no `#` heading, and counts as one. */
  openingNumber(): string | undefined
}

/** The state behind a `Page`. */
export class PageState implements Page {
  readonly host: Host
  readonly settings: Settings
  language: Language = noLanguage
  library: Library | undefined
  phases: Phases[] = []
  readonly definitions = new Map<string, Definition>()
  readonly footnotes = new Map<string, FootnoteDefinition>()

  /** What `select` looks through until collecting starts to change the tree. */
  uncommon: Match[] | undefined

  readonly faults: Fault[] = []
  readonly steps: Step[] = []
  readonly records: TargetRecord[] = []
  readonly customKeys: Array<{key: string; at: Placed | undefined}> = []
  readonly reservedIds = new Set<string>()
  names: Names = {explicit: new Map(), all: new Map(), duplicates: []}

  readonly resolvers = new Map<string, Array<Resolver<Nodes>>>()
  /** Parents that hold a placeholder or a removed node. */
  readonly unresolved = new Map<Parents, Place<Parents>>()
  readonly removed = new Set<Nodes>()
  /** Nodes whose children take their place. */
  readonly unwrapped = new Set<Nodes>()
  readonly replaced = new Set<Nodes>()
  readonly setAside: SetAside = new Map()
  #suggestions = 0
  #source: string | undefined

  constructor(
    readonly suite: Suite,
    readonly tree: Root,
    readonly file: VFile
  ) {
    this.host = detectHost(file, suite.inMdxCompiler)
    this.settings = defaultSettings(suite.defaultFormats, suite.mdx || this.host.name !== undefined)
  }

  get requireCaption(): boolean {
    return this.settings.requireCaption
  }

  isNumbered(key: string): boolean {
    return this.settings.formats.has(key)
  }

  captionPosition(key: string): 'top' | 'bottom' {
    const {captionPosition} = this.settings
    return captionPosition.get(key) ?? captionPosition.get('default') ?? 'bottom'
  }

  termOf(key: string): string {
    return this.suite.kinds.get(key)?.term ?? key
  }

  expectKey(key: string, at: Placed | undefined): void {
    if (!this.suite.kinds.has(key)) this.customKeys.push({key, at})
  }

  warn(ruleId: string, reason: string, at?: Placed): void {
    this.faults.push({ruleId, reason, position: at && (at.position ?? this.tree.position)})
  }

  /** A "did you mean", for a page's first few faults only, as each one scans all candidates. */
  suggest(word: string, candidates: () => Iterable<string>): string {
    return this.#suggestions++ < limits.suggestions ? didYouMean(word, candidates()) : ''
  }

  complainAt(at: Placed): Complain {
    return (reason, ruleId = 'invalid-setting') => this.warn(ruleId, reason, at)
  }

  /** A front matter value and its place. The source is preferred, as it keeps `1.` a string. */
  frontMatter(key: string): {value: unknown; at: Placed} | undefined {
    const first = this.tree.children[0]
    const typed = first?.type === 'yaml' ? readYamlKey(first.value, key) : undefined
    const value = typed ? typed.value : hostFrontMatter(this.file)?.[key]
    if (value === undefined && !typed) return undefined
    const point = {line: typed ? typed.line + 2 : 1 - this.host.cutLines(), column: 1}
    const at = {position: {start: point, end: point}}
    if (typed?.error)
      this.warn('invalid-setting', `Cannot read \`${key}\` in the front matter: ${typed.error}`, at)
    return value === undefined ? undefined : {value, at}
  }

  select(...selectors: string[]): Place[] {
    const isWanted = (selector: string): boolean => selectors.includes(selector)
    const matches =
      !this.uncommon || selectors.some((selector) => commonTypes.has(selector))
        ? search(this.tree, isWanted)
        : this.uncommon.filter(({selector}) => isWanted(selector))
    return matches.map(({place}) => place)
  }

  replace(place: Place, node: RootContent): void {
    if (!place.parent) return
    this.replaced.add(place.node)
    node.position ??= place.node.position
    place.parent.node.children[place.index] = node
    place.node = node
  }

  remove({node, parent}: Place): void {
    this.removed.add(node)
    if (parent) this.unresolved.set(parent.node, parent)
  }

  sourceOf({position}: Placed): string {
    // The parser's offsets leave out a byte-order mark.
    this.#source ??= String(this.file).replace(/^\ufeff/, '')
    return this.#source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
  }

  parseInline(markdown: string, at: Placed): PhrasingContent[] {
    const children = parseInline(markdown, this.suite.syntax, this.definitions, this.footnotes)
    if (children?.every((node) => node.type === 'text')) return children
    if (!children || placeAt(children, at.position) > limits.treeDepth) {
      this.warn(
        'limit',
        `Unexpected content nested over ${limits.treeDepth} deep; it stays text`,
        at
      )
      return [text(markdown)]
    }
    const line = {type: 'numberingPhrase' as const, children}
    for (const phases of this.phases) phases.parse?.({type: 'root', children: [line]})
    return line.children
  }

  takeId(node: Parents, accepts = (mark: IdMark): boolean => !mark.unnumbered): IdMark | undefined {
    return takeId(this.host, node, accepts)
  }

  add(item: Item, at: Placed): TargetRecord {
    const {key, depth = 1, first} = item
    const kind = this.suite.kinds.get(key) ?? {}
    const {topLevel, formats} = this.settings
    // A block may borrow any key, but only what has a depth belongs to the outline.
    const counting =
      kind.counting === 'outline' && !item.depth ? 'prefixed' : (kind.counting ?? 'prefixed')
    const format = formats.get(key)
    const isCounted =
      item.counted !== false && item.number === undefined && (format || counting === 'outline')
    const parent = item.parent && recordOf(item.parent).step
    const step: ElementStep | undefined = isCounted
      ? {type: 'element', key, counting, format, depth, topLevel, parent, first}
      : undefined
    const record = new TargetRecord(item, kind, step, this.language, at.position)
    if (step) this.steps.push(step)
    record.order = this.records.push(record)
    return record
  }

  restart(key: string): void {
    this.steps.push({type: 'restart', key})
  }

  startAppendix(key: string): void {
    this.steps.push({type: 'appendix', key})
  }

  targets(key: string, scope?: 'page' | 'book'): Target[] {
    const records = (scope === 'book' && this.library?.targets()) || this.records
    return records.filter((record) => record.key === key)
  }

  find(id: string, spot: Spot, at?: Placed): Target | undefined {
    const from = spot.titleOf && recordOf(spot.titleOf).chapter
    const {all} = this.names
    const own = from === undefined ? (all.get(id) ?? all.get(id.normalize())) : undefined
    return own ?? this.library?.find(id.normalize(), from, spot.titleOf ? undefined : at)
  }

  refer(id: string, spot: Spot, at: Placed): Target | undefined {
    const target = this.find(id, spot, at)
    if (target || spot.titleOf) return target
    const hint = this.suggest(id, () => [
      ...this.names.all.keys(),
      ...(this.library?.names(id) ?? [])
    ])
    const advice = readIdMark(`{#${id}}`)
      ? `; add \`{#${id}}\` to its target`
      : '; write `:ref[id]`, `:ref[id,id]`, or in a book `:ref[page.md#id]`'
    this.warn(
      'unknown-reference',
      `Unexpected reference to unknown id \`${id}\`${hint || advice}`,
      at
    )
    return undefined
  }

  href(target: Target): string {
    const record = recordOf(target)
    record.linked = true
    return this.library?.href(record) ?? `#${record.id}`
  }

  title(target: Target): PhrasingContent[] {
    return copyTitle(this, recordOf(target))
  }

  quote(target: Target, spot: Spot): PhrasingContent[] {
    return quoteTitle(this, recordOf(target), spot.titleOf !== undefined)
  }

  mark(target: Target, node: Parents, options?: {alwaysId: boolean}): void {
    const {id, key, number} = target
    const isLinkTarget = target.linked || target.item.id !== undefined
    if (isLinkTarget || number !== undefined || options?.alwaysId)
      setId(this.host, node, id, isLinkTarget)
    if (number !== undefined || node.type === 'numberingBlock') propertiesOf(node).dataKind = key
    if (number !== undefined) propertiesOf(node).dataNumber = number
  }
}

/** Every `Page` is a `PageState`. */
export function stateOf(page: Page): PageState {
  return page as PageState
}
