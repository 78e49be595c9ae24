import type {Position} from 'unist'
import {didYouMean} from '../input/suggest.js'
import type {Complain} from '../input/values.js'
import {limits} from '../limits.js'
import type {Placed} from '../tree/place.js'

export interface Fault {
  ruleId: string
  reason: string
  /** Missing for a fault of the options, which every page shares. */
  position: Position | undefined
  /** It is advice, which `strict: true` lets pass. */
  isHint: boolean
}

/** What has been found wrong with a page. */
export class Messages {
  readonly #faults: Fault[] = []
  readonly #whole: Placed
  #suggestions = 0

  /** `whole` is the place of a node that has none of its own. */
  constructor(whole: Placed) {
    this.#whole = whole
  }

  get faults(): readonly Fault[] {
    return this.#faults
  }

  warn(ruleId: string, reason: string, at?: Placed): void {
    this.#add(ruleId, reason, at, false)
  }

  hint(ruleId: string, reason: string, at?: Placed): void {
    this.#add(ruleId, reason, at, true)
  }

  #add(ruleId: string, reason: string, at: Placed | undefined, isHint: boolean): void {
    const position = at && (at.position ?? this.#whole.position)
    this.#faults.push({ruleId, reason, position, isHint})
  }

  complainAt(at: Placed): Complain {
    return (reason, ruleId = 'invalid-setting') => this.warn(ruleId, reason, at)
  }

  /** A "did you mean", for a page's first few faults only, as each one scans all candidates. */
  suggest(word: string, candidates: () => Iterable<string>): string {
    return this.#suggestions++ < limits.suggestions ? didYouMean(word, candidates()) : ''
  }
}
