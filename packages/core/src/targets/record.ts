import type {Nodes} from 'mdast'
import type {Tally} from '../counting/count.js'
import type {ElementStep} from '../counting/steps.js'
import type {TypedNumbers} from '../counting/typed-number.js'
import {withoutBrackets} from '../counting/write.js'
import {wordingOf} from './labels.js'
import {typedIn} from './typed-titles.js'
import type {Item, Kind, Language, Target, Wording} from './types.js'

/** A target with what only the core may change. */
export class TargetRecord implements Target {
  id = ''
  linked = false
  order = 0
  tally: Tally | undefined
  /** The slug of its title, for an outline kind. */
  slug: string | undefined
  /** Its title as text, kept once a reference has asked. */
  plainTitle: string | undefined
  /** Its page's setting. */
  typedNumbers: TypedNumbers = 'keep'
  /** The depth of the outline's top level. */
  topLevel = 1
  /** The file that it is from, as a book's index knows it. The page's own targets have none. */
  origin: object | undefined
  original: TargetRecord | undefined

  constructor(
    readonly item: Item,
    readonly kind: Kind,
    readonly step: ElementStep | undefined,
    readonly language: Language,
    readonly position: Nodes['position']
  ) {}

  get key(): string {
    return this.item.key
  }

  get term(): string {
    const {item, kind, step, tally} = this
    if (tally?.appendix) return 'appendix'
    const isTop = step?.counting === 'outline' && step.latexClass === 'book' && tally?.level === 1
    return item.term ?? (isTop ? kind.topTerm : undefined) ?? kind.term ?? this.key
  }

  /** The element whose name and number it shows again. */
  get repeated(): TargetRecord | undefined {
    return this.item.follows?.repeats ? this.original : undefined
  }

  get number(): string | undefined {
    const counted = this.tally?.number
    if (this.item.bare && counted) return this.item.number ?? withoutBrackets(counted)
    return this.item.number ?? counted ?? this.repeated?.number
  }

  get fullNumber(): string | undefined {
    return this.tally?.fullNumber ?? this.number
  }

  get marker(): string | undefined {
    return this.item.number ?? this.tally?.marker ?? this.repeated?.marker
  }

  get level(): number {
    return this.tally?.level ?? (this.item.depth ?? this.topLevel) - this.topLevel + 1
  }

  get counter(): Tally | undefined {
    return this.item.number === undefined ? this.tally : undefined
  }

  get hasTitle(): boolean {
    return Boolean(this.item.title?.length) && typedIn(this)?.text !== ''
  }

  get wording(): Wording {
    if (this.repeated) return this.repeated.wording
    const {item, language, tally, term} = this
    const level = item.depth && tally && !tally.appendix ? tally.level : undefined
    const wording = wordingOf(language, term, item.name, level)
    return tally?.worded ? {...wording, name: undefined, plural: undefined} : wording
  }
}

/** Every `Target` is made by `Page.add`. */
export function recordOf(target: Target): TargetRecord {
  return target as TargetRecord
}
