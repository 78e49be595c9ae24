import type {PhrasingContent, RootContent} from 'mdast'
import type {Counting} from '../counting/steps.js'

/** Something that can be numbered. */
export interface Kind {
  /** Its format when nothing sets one. Without this it is off. */
  format?: string
  /**
   * Its formats in `article` and `book`. An empty one is off.
   * @default `1` and `1.1` for a `prefixed` kind, else `format`
   */
  formats?: {article: string; book: string}
  /** What `true` means as its format, where it is off by default. */
  usual?: string
  /** @default 'prefixed' */
  counting?: Counting
  /**
   * The `std` entry that names it, and the start of generated ids.
   * @default the key
   */
  term?: string
  /** The entry that names an outline's top level in the document type `book`. */
  topTerm?: string
}

/** An element, as a plugin reports it. */
export interface Item {
  key: string
  /** The author's id. */
  id?: string | undefined
  /** More names that references may use. */
  aliases?: string[]
  /** A name in lower case that `refer` knows on its own page, if no element has it as an id. */
  fallbackId?: string
  /** Its title or caption. Pass the array that is in the tree, so that its content is collected. */
  title?: PhrasingContent[] | undefined
  /** Stands for the title in contents and lists. */
  short?: PhrasingContent[] | undefined
  /** The author's classes, which `Page.mark` writes. */
  classes?: string[] | undefined
  /** The array of its content in the tree, if another element may repeat that. */
  body?: RootContent[] | undefined
  /** The key whose format it has, if nothing gives its own key one. */
  like?: string | undefined
  /** A second key that lists it, where `key` is one that it only shares a counter with. */
  listKey?: string | undefined
  /** Its number leaves out the brackets around its key's format. */
  bare?: boolean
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
  /** The same in pieces, if it repeats other elements' numbers. `number` is then written from them. */
  quotes?: Array<string | {id: string /** Without its parentheses. */; bare: boolean}>
  /** Its depth, for an `outline` kind. */
  depth?: number
  /** It has a depth, but is no part of the outline, as a heading in a quote. */
  apart?: boolean
  /** What it is nested in. In a `prefixed` kind this makes it a lettered part: `1.2a`. */
  parent?: Target | undefined
  /** Its `parent` only holds it, as an exercise holds an item, and gives it no part of its number. */
  held?: boolean
  /** A format of its own, in place of its key's. */
  format?: string | undefined
  /**
   * It is not on its own page, but on the first of its book that has data of the key `shownBy`.
   * An id that is made for it starts with `idPrefix`, as that page shows other pages' too.
   */
  hidden?: {shownBy: string; idPrefix: string} | undefined
  /** The key whose format letters it, as a part. */
  partKey?: string
  /**
   * The element that it belongs to, by its id and the attribute that named it. It then uses up no
   * number, and with `repeats` it shows that element's name and number.
   */
  follows?: {id: string; attribute: string; repeats: boolean} | undefined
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
  /** The number as references give it, with any parents that it leaves out: `I.A` for `A.`. */
  readonly fullNumber: string | undefined
  /** Its own part of the number: `(a)` of `2(a)`. */
  readonly marker: string | undefined
  /** 1 at the top level. Below 1 for a title above the outline. */
  readonly level: number
  /** The counter's value, and a mark that the elements of one series share. */
  readonly counter: {readonly value: number; readonly series: number} | undefined
  readonly hasTitle: boolean
  /** The element that it follows, if that was found. */
  readonly original: Target | undefined
  /** Sorts targets as they stand in the page, or in the book. */
  readonly order: number
  /** Something links to it. */
  readonly linked: boolean
  /** The language of its page. */
  readonly language: Language
  readonly wording: Wording
}

/** A value that a plugin has added to a page. */
export interface PageValue {
  readonly value: unknown
  /** It comes from the file that is being compiled. */
  readonly isOwn: boolean
  /** The address of its page, which is empty for this one. */
  readonly href: string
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

/** Where a node that is being resolved will stand. */
export interface Spot {
  /** Links are not allowed here. */
  inLink: boolean
  /** The node is in a copy of this target's title. Its own page reports its faults. */
  titleOf: Target | undefined
}
