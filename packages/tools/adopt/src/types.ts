import type {Language} from '@remark-numbering/core'
import type {Key, Name} from '@remark-numbering/cross-references/internal'
import type {Options} from '@remark-numbering/preset'
import type {Heading, Nodes, Root} from 'mdast'
import type {Edit, Span} from './edits.js'

export type {Key, Name}

/** The plugin's options, as far as typed numbers decide them. */
export type Settings = Pick<Options, 'doctype' | 'doclang' | 'topLevel' | 'symbols'> & {
  numbering: Partial<Record<Key, string | string[] | false>>
  start?: Partial<Record<Key, number>>
  captionPosition?: Partial<Record<Key, 'top'>>
  localization?: {std: Record<string, Record<string, string>>}
}

export interface Source {
  path: string
  text: string
}

/** An element that the plugin counts as things stand. */
export interface Counted extends Span {
  key: Key
  id: string | undefined
  /** It is typed in a way that has a meaning without the plugin, as a tooltip or a `\label` has. */
  mayBePlain: boolean
}

/** A file as the plugin reads it today. */
export interface Document extends Source {
  tree: Root
  language: Language
  names: Name[]
  /** All but headings, in order. */
  counted: Counted[]
  /** The offsets of the headings that belong to the outline, with or without a number. */
  outline: ReadonlySet<number>
  /** The ids in use. */
  ids: ReadonlySet<string>
  /** With its fences, so that offsets are those of the file. */
  frontMatter: string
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
  /** Takes off the mark that keeps the element from being counted. */
  unmark?: Edit | undefined
  /** It is a step or the like, which no mention means. */
  isStray?: boolean
}

/** How a Chinese or Japanese heading spells its number: `第二章`, or `二、`. */
export interface Frame {
  before: string
  isHan: boolean
  after: string
}

/** What stands around a heading's number. */
export interface Wording {
  /** As in `Appendix {number}:`. */
  template: string
  frame: Frame | undefined
}

export interface TypedHeading extends Typed, Wording {
  term: string | undefined
  hasDot: boolean
}

export interface Section extends Span {
  node: Heading
  /** It is where the plugin counts headings. One that is marked `{-}` also needs a typed number. */
  isCounted: boolean
  isMarked: boolean
  /** The number that its id shows it once had, as a slug: `21` of `{#21-setup}`. */
  former: string | undefined
  /** The words that its id shows around that number. A slug has no marks, so a colon stands for them. */
  formerWording: Wording | undefined
  /** An `::appendix` stands between the heading before and this one. */
  opensAppendix: boolean
  ownId: string | undefined
  /** What leads to it today: its id, or the slug of its whole text. */
  anchor: string
  /** Its first label, with what stands between that and the title. */
  typed: TypedHeading | undefined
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
  /** It stands in raw HTML, where no sign is Markdown. */
  isRaw?: boolean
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

/** A number in a title or label that the host draws. */
export interface Label extends Span {
  number: string
  isTitle: boolean
}

/** A document with all that is typed in it. */
export interface Page extends Document {
  sections: Section[]
  /** The headings, by their anchors and by those of the HTML in them. */
  anchors: ReadonlyMap<string, Section>
  captions: Caption[]
  /** What the plugin counts and has no typed caption. */
  bystanders: Counted[]
  labels: Label[]
  unknownCaptions: Span[]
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
  /** Headings that must not get a number. */
  unnumbered: Set<Section>
  /** What the plugin must not take for an element. */
  plain: Set<Counted>
  /** Pages with a title in their front matter, which must not get a number. */
  unnumberedPages: Set<Page>
  /** The directives that go before a heading, caption or formula. */
  directives: Map<Span, string[]>
  /** Elements that are live already, with the numbers that the typed ones around them confirm. */
  live: Live[]
  liveSections: ReadonlySet<Section>
  liveElements: Set<Counted>
  /** The keys whose formats are those of an earlier run. */
  unknown: Key[]
  /** The outline of the book, if some files are sections of others. */
  chapters: Entry[] | undefined
  /** What the author should know, and has no place. */
  notes: string[]
}

export interface Live {
  page: Page
  typed: Typed
  section?: Section | undefined
}

export type Entry = string | {page: string; pages: Entry[]} | {title: string; pages: Entry[]}

export function typedIn({sections, captions, tags}: Page): Typed[] {
  return [...sections.flatMap(({typed}) => typed ?? []), ...captions, ...tags]
}

export function isMdx(path: string): boolean {
  return /\.mdx$/i.test(path)
}
