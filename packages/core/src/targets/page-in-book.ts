import type {Definition, Image, Link, RootContent} from 'mdast'
import type {Placed} from '../tree/place.js'
import type {Names} from './ids.js'
import type {TargetRecord} from './record.js'
import type {PageValue} from './types.js'

/** The body of an element on another page, as that page renders it. */
export interface OtherBody {
  body: readonly RootContent[]
  definitions: ReadonlyMap<string, Definition>
  /** Raw HTML can stand on this page, as it cannot in MDX. */
  takesHtml: boolean
  /** An address of that page, as this one must write it. */
  addressOf(node: Link | Image): string
}

/** What a page knows of the other pages of its book. */
export interface PageInBook {
  /** The page's targets by name, if the book has counted them. */
  readonly names: Names | undefined
  /** It is a partial that has no one place in the book, so it has no numbers. */
  readonly isLoosePartial: boolean
  /** Looks an id up from this page, or from the `origin` of a title that is being copied. */
  find(id: string, origin: object | undefined, at: Placed | undefined): TargetRecord | undefined
  /** The end of the message about an id that `find` gave nothing for, if the book knows why. */
  adviceOn(id: string): string | undefined
  /** What an unknown id may be a slip for. */
  idsLike(id: string): Iterable<string>
  /** The target on another page that `#id` means, if this page has nothing with that id. */
  findAnchor(id: string, at: Placed): TargetRecord | undefined
  /** Whether any page of the book refers to a target of this one. */
  isReferredTo(target: TargetRecord): boolean
  href(target: TargetRecord): string
  otherBook(target: TargetRecord): string | undefined
  bodyOf(target: TargetRecord): OtherBody | undefined
  targets(): TargetRecord[]
  data(key: string): PageValue[]
  /** What stands for the page as a whole: its title, with or without a heading. */
  head(): TargetRecord | undefined
}
