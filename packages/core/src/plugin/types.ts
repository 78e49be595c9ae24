import type {Nodes, Root, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import type {Hints} from '../hints/types.js'
import type {Page} from '../page/page.js'
import type {Syntax} from '../syntax/types.js'
import type {Kind, Spot} from '../targets/types.js'
import type {Place} from '../tree/place.js'

type NodeOf<Type> = Extract<Nodes, {type: Type}>

/** Sees a node before its children. A function that it returns runs after them. */
// biome-ignore lint/suspicious/noConfusingVoidType: most collectors have no return statement.
export type Collector<Node extends Nodes> = (node: Node, place: Place<Node>) => (() => void) | void

export type Collectors = {[Type in Nodes['type']]?: Collector<NodeOf<Type>>} & {
  [directive: `:${string}`]: Collector<Directives>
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
  /** Runs after all plugins have rendered. */
  finish?(): void
  /** Advises on what is almost the plugin's syntax. */
  hints?: Hints
}

export interface NumberingPlugin {
  /** Unique. Plugins run in the order of their names, so the order of `use` has no effect. */
  name: string
  /** By the key that settings know them by. */
  kinds?: Record<string, Kind>
  syntax?: Syntax
  /** The options it was given, if they change numbers. Books cache by them. */
  options?: unknown
  /** Registers the plugin anew. With this, options merge when it is registered twice. */
  withOptions?(options: never): unknown
  /** Called for each page. Keep the page's state in this closure. */
  phases(page: Page): Phases
}
