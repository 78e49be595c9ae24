import type {Nodes, Parents, PhrasingContent, Root, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Handle, Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Extension as MicromarkExtension} from 'micromark-util-types'
import type {Counting} from './counting/count.js'
import type {Page} from './page.js'

/** A node, with the way up to the root. */
export interface Place<Node extends Nodes = Nodes> {
  node: Node
  parent: Place<Parents> | undefined
  index: number
}

/** A node, or anything else with a place in the file. */
export type Placed = Pick<Nodes, 'position'>

/** Something that can be numbered. */
export interface Kind {
  /** Its format when nothing sets one. Without this it is off. */
  format?: string
  /** @default 'prefixed' */
  counting?: Counting
  /**
   * The `std` entry that names it, and the start of generated ids.
   * @default the key
   */
  term?: string
}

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
  micromark?: MicromarkExtension
  fromMarkdown?: FromMarkdownExtension
  toMarkdown?: ToMarkdownExtension
  /** Changes how standard nodes are written, by type: each gets the serializer so far. */
  rewrite?: Record<string, (serialize: Handle) => Handle>
}

type NodeOf<Type> = Extract<Nodes, {type: Type}>

/** Sees a node before its children. A function that it returns runs after them. */
// biome-ignore lint/suspicious/noConfusingVoidType: most collectors have no return statement.
export type Collector<Node extends Nodes> = (node: Node, place: Place<Node>) => (() => void) | void

export type Collectors = {[Type in Nodes['type']]?: Collector<NodeOf<Type>>} & {
  [directive: `:${string}`]: Collector<Directives>
}

/** Where a node that is being resolved will stand. */
export interface Spot {
  /** Links are not allowed here. */
  inLink: boolean
  /** The node is in a copy of this target's title. Its own page reports its faults. */
  titleOf: Target | undefined
}

/** Gives the nodes that take a node's place, or nothing to leave it. */
export type Resolver<Node extends Nodes> = (node: Node, spot: Spot) => RootContent[] | undefined

export type Resolvers = {[Type in Nodes['type']]?: Resolver<NodeOf<Type>>} & {
  [directive: `:${string}`]: Resolver<Directives>
}

/** What a plugin does for one page, in the order in which it happens. */
export interface Phases {
  /** Rewrites the parsed tree, and then each caption as it is parsed. */
  parse?(tree: Root): void
  /** Reads settings. */
  configure?(): void
  /** Finds elements, in one walk that all plugins share. */
  collect?: Collectors
  /** Replaces nodes that stand for a number, such as references, once all is counted. */
  resolve?: Resolvers
  /** Makes links of its own. A target shows its id only if it is linked to before `render`. */
  link?(): void
  /** Writes numbers into the elements. */
  render?(): void
}

export interface NumberingPlugin {
  /** Unique. Plugins run in the order of their names, so the order of `use` has no effect. */
  name: string
  /** By the key that settings know them by. */
  kinds?: Record<string, Kind>
  syntax?: Syntax
  /** The options it was given, if they change numbers. Books cache by them. */
  options?: unknown
  /** Called for each page. Keep the page's state in this closure. */
  phases(page: Page): Phases
}

/** An element, as a plugin reports it. */
export interface Item {
  key: string
  /** The author's id. */
  id?: string | undefined
  /** More names that references may use. */
  aliases?: string[]
  /** Its title or caption. Pass the array that is in the tree, so that its content is collected. */
  title?: PhrasingContent[] | undefined
  /** Overrides the kind's term. */
  term?: string
  /** Overrides the term's name in the page's language. */
  name?: string | undefined
  /** `false` gives it an id but no number, and uses up none. */
  counted?: boolean
  /** `false` keeps it out of contents and lists. */
  listed?: boolean
  /** A number that the author chose. It uses up none. */
  number?: string | undefined
  /** Its depth, for an `outline` kind. */
  depth?: number
  /** What it is nested in. In a `prefixed` kind this makes it a lettered part: `1.2a`. */
  parent?: Target | undefined
  /** Opens a new series at this value. */
  first?: number | undefined
}

/** An element that references can reach. Its id and numbers are known from `resolve` on. */
export interface Target {
  readonly key: string
  readonly item: Readonly<Item>
  /** Its id in the HTML. */
  readonly id: string
  readonly number: string | undefined
  /** Its own part of the number: `(a)` of `2(a)`. */
  readonly marker: string | undefined
  /** 1 at the top level. Below 1 for a title above the outline. */
  readonly level: number
  /** The counter's value, and a mark that the elements of one series share. */
  readonly counter: {readonly value: number; readonly series: number} | undefined
  readonly hasTitle: boolean
  /** Sorts targets as they stand in the page, or in the book. */
  readonly order: number
  /** Something links to it. */
  readonly linked: boolean
  /** The language of its page. */
  readonly language: Language
  readonly wording: Wording
}

/** The words of a label. */
export interface Wording {
  term: string
  name: string | undefined
  plural: string | undefined
  template: string
}

export interface Language {
  /** A BCP 47 tag, if the page has a language. */
  readonly tag: string | undefined
  readonly direction: 'ltr' | 'rtl'
  /** An entry of the `std` table. */
  word(key: string): string | undefined
  /** The value whose locale suits this language best. */
  choose(byLocale: Readonly<Record<string, string>>): string | undefined
}
