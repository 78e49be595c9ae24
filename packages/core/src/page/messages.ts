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
    this.#faults.push({ruleId, reason, position: at && (at.position ?? this.#whole.position)})
  }

  complainAt(at: Placed): Complain {
    return (reason, ruleId = 'invalid-setting') => this.warn(ruleId, reason, at)
  }

  /** A "did you mean", for a page's first few faults only, as each one scans all candidates. */
  suggest(word: string, candidates: () => Iterable<string>): string {
    return this.#suggestions++ < limits.suggestions ? didYouMean(word, candidates()) : ''
  }
}
