import {withoutBrackets, withoutClosingDot} from '../counting/write.js'
import {limits} from '../limits.js'
import type {TargetRecord} from './record.js'

const unknown = '[???]'

/** Writes the numbers that repeat other elements' numbers, as one page meets them. */
export class QuotedNumbers {
  readonly #written = new Set<TargetRecord>()

  /** `lookUp` finds an id as the page of `from` would. */
  constructor(readonly lookUp: (id: string, from: TargetRecord) => TargetRecord | undefined) {}

  write(record: TargetRecord, depth = 0): void {
    const {item} = record
    if (!item.quotes || this.#written.has(record)) return
    // What a circle finds when it comes back.
    item.number = unknown
    if (depth > limits.blockNesting) return
    this.#written.add(record)
    const parts = item.quotes.map((part) => {
      if (typeof part === 'string') return part
      const quoted = this.lookUp(part.id, record)
      if (!quoted) return unknown
      this.write(quoted, depth + 1)
      const number = withoutClosingDot(quoted.fullNumber ?? quoted.id)
      return part.bare && number !== unknown ? withoutBrackets(number) : number
    })
    const number = parts.join('')
    if (number.length <= limits.formatLength) item.number = number
  }
}
