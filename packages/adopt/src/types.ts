import type {Language} from '@remark-numbering/core'
import type {Options} from '@remark-numbering/preset'
import type {Heading, Nodes, Root} from 'mdast'
import type {Edit, Span} from './edits.js'

export type Key = 'headings' | 'figures' | 'tables' | 'code' | 'equations'

/** The plugin's options, as far as typed numbers decide them. */
export type Settings = Pick<Options, 'doctype' | 'doclang' | 'topLevel'> & {
  numbering: Partial<Record<Key, string | false>>
  start?: Partial<Record<Key, number>>
  captionPosition?: Partial<Record<Key, 'top'>>
  localization?: {std: Record<string, Record<string, string>>}
}

/** One way to name an element: a word with the place of its number. */
export interface Name {
  key: Key
  term: string
  word: string
  isPlural: boolean
  isShort: boolean
  /** The source of a pattern with the groups `word` and `number`. */
  pattern: string
  anywhere: RegExp
  here: RegExp
}

export interface Source {
  path: string
  text: string
}

/** A file as the plugin reads it today. */
export interface Document extends Source {
  tree: Root
  language: Language
  names: Name[]
  /** What the plugin would count as things stand. */
  counted: Array<Span & {key: Key; id: string | undefined}>
  /** The ids in use. */
  ids: ReadonlySet<string>
  /** Its title is in its front matter. */
  hasTitle: boolean
}

/** A number that the author gave an element. The span is that of its label. */
export interface Typed extends Span {
  key: Key
  /** As in `3.2`, without a name, brackets or a closing dot. */
  number: string
  /** The id that the element has already. */
  ownId?: string | undefined
  /** Why it stays as typed, whatever the settings. */
  obstacle?: string | undefined
  /** It is a step or the like, which no mention means. */
  isStray?: boolean
}

export interface Section extends Span {
  node: Heading
  /** It is where the plugin counts headings, and is not marked `{-}`. */
  isCounted: boolean
  ownId: string | undefined
  /** What leads to it today: its id, or the slug of its whole text. */
  anchor: string
  /** Its first label, with what stands between that and the title. */
  typed: (Typed & {term: string | undefined; hasDot: boolean}) | undefined
}

export interface Caption extends Typed {
  name: Name
  separator: string | undefined
  /** The caption with its markup, and the cuts that leave its words. */
  whole: Span
  cuts: Edit[]
  /** Where its words go, once it is known what it belongs to. */
  place?:
    | {type: 'element'; tag: Span}
    | {type: 'title'; paragraph: Span}
    | {type: 'beside'; node: Nodes; element: Span; removed: Span; isAbove: boolean}
}

export interface Tag extends Typed {
  formula: Span
  tex: string
  isBare: boolean
}

/** A name with one number or several, as in "Tables 2 and 4". */
export interface Mention extends Span {
  name: Name | undefined
  numbers: Array<Span & {number: string}>
  obstacle?: string | undefined
  /** The address of the link that it is in. */
  url?: string | undefined
}

/** A document with all that is typed in it. */
export interface Page extends Document {
  sections: Section[]
  captions: Caption[]
  tags: Tag[]
  mentions: Mention[]
  /** It has our syntax already, and so settings that are not known here. */
  isLive: boolean
}

/** What is to become of the typed numbers of some pages. */
export interface Plan {
  settings: Settings
  /** Why each of these stays. All others become live. */
  left: Map<Typed, string>
  /** Headings and images that must not get a number. */
  unnumbered: Set<Span>
  /** The directive that goes before an element. */
  directives: Map<Typed, string>
}

export function typedIn({sections, captions, tags}: Page): Typed[] {
  return [...sections.flatMap(({typed}) => typed ?? []), ...captions, ...tags]
}

export function isMdx(path: string): boolean {
  return /\.mdx$/i.test(path)
}
