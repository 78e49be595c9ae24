import {counterStyle} from '@remark-numbering/core/internal'

export interface Parts {
  /** The `S` of `S1`. */
  lead: string
  parts: string[]
  joints: string[]
}

export function split(number: string): Parts {
  const lead = /^[A-Z](?=\d)/.exec(number)?.[0] ?? ''
  const rest = number.slice(lead.length)
  return {lead, parts: rest.split(/[.\-–‑]/), joints: rest.match(/[.\-–‑]/g) ?? []}
}

const styleNames = new Map([
  ['I', 'upper-roman'],
  ['i', 'lower-roman'],
  ['A', 'upper-alpha'],
  ['a', 'lower-alpha']
])

/** The counter of a format whose series starts with this part. */
export function counterOf(first = '1'): string {
  if (/\d/.test(first)) return '1'
  if (first === 'I' || first === 'i') return first
  return /[A-Z]/.test(first) ? 'A' : 'a'
}

export function write(counter: string, value: number): string {
  const style = counterStyle(styleNames.get(counter) ?? 'decimal')
  return (value > 0 && style?.(value)) || String(value)
}

/** Text as the fixed part of a format. */
export function fixed(text: string): string {
  return text.replace(/[1aAiI]/g, '\\$&')
}

/** The most frequent value; of equals, the first. */
export function commonest<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return best([...counts], ([, count]) => count)?.[0]
}

/** The candidate with the highest score; of equals, the first. */
export function best<Item>(
  items: readonly Item[],
  score: (item: Item) => number
): Item | undefined {
  const scores = items.map(score)
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))]
}

/** Why a number that is not the next in its series stays. */
export function outOfSequence(expected: string, isRepeat: boolean, followsLeft: boolean): string {
  if (isRepeat) return 'already wrong: a repeat of an earlier number'
  return followsLeft
    ? `it follows a number that is left, so counting gives ${expected}`
    : `already wrong: a gap, as counting gives ${expected}`
}
