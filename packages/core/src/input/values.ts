import {didYouMean} from './suggest.js'

/** Hears that a setting is wrong: it throws for options, and warns for a document. */
export type Complain = (reason: string, ruleId?: string) => void

export const rejectOption: Complain = (reason) => {
  throw new Error(`remark-numbering: ${reason}`)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

/** `Unexpected \`x\` for \`name\`, expected …` */
export function unexpected(value: unknown, name: string, expected: string): string {
  return `Unexpected \`${show(value)}\` for \`${name}\`, expected ${expected}`
}

function show(value: unknown): string {
  // Deeper values are left out: they may be circular, or vast through YAML's aliases.
  const shallow = (key: string, part: unknown): unknown => {
    if (typeof part === 'bigint') return String(part)
    return key && typeof part === 'object' && part ? '…' : part
  }
  const shown = typeof value === 'object' ? JSON.stringify(value, shallow) : String(value)
  return shown.length > 60 ? `${shown.slice(0, 60)}…` : shown
}

function listOf(words: readonly string[]): string {
  return new Intl.ListFormat('en-GB', {type: 'disjunction'}).format(
    words.map((word) => `\`${word}\``)
  )
}

/** Reads one of some keywords, in any letter case. */
export function readKeyword<Word extends string>(
  value: unknown,
  name: string,
  words: readonly Word[],
  complain: Complain
): Word | undefined {
  const typed = typeof value === 'string' ? value.trim().toLowerCase() : undefined
  const word = words.find((candidate) => candidate === typed)
  if (!word) complain(unexpected(value, name, listOf(words)) + didYouMean(typed ?? '', words))
  return word
}

/** Reads a boolean, which a document may spell `yes` or `no`. A bare attribute is `yes`. */
export function readBoolean(value: unknown, name: string, complain: Complain): boolean | undefined {
  const typed = typeof value === 'string' || typeof value === 'boolean' ? String(value).trim() : '?'
  if (/^(?:true|yes|)$/i.test(typed)) return true
  if (/^(?:false|no)$/i.test(typed)) return false
  complain(unexpected(value, name, '`true` or `false` (in a document also `yes` or `no`)'))
  return undefined
}

export function readInteger(
  value: unknown,
  name: string,
  [min, max]: [number, number],
  complain: Complain
): number | undefined {
  const number = typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value
  if (typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max)
    return number
  complain(unexpected(value, name, `a whole number from ${min} to ${max}`))
  return undefined
}

/** Reads an object's entries. Those that are `undefined` count as not given. */
export function readEntries(
  value: unknown,
  name: string,
  expected: string,
  complain: Complain
): Array<[string, unknown]> {
  if (isRecord(value)) return Object.entries(value).filter((entry) => entry[1] !== undefined)
  complain(unexpected(value, name, expected))
  return []
}

/** Complains of each key that is not among the known ones. */
export function checkKeys(
  value: object,
  what: string,
  known: readonly string[],
  complain: Complain
): void {
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue
    const expected = known.length > 0 ? listOf(known) : 'none'
    const meant = known.find((name) => key.length > 3 && name.endsWith(key)) ?? key
    complain(`Unexpected ${what} \`${key}\`, expected ${expected}${didYouMean(meant, known)}`)
  }
}

/** Complains unless the options are missing, or an object with known keys only. */
export function checkOptions(
  options: unknown,
  known: readonly string[],
  complain = rejectOption
): void {
  if (options === undefined || options === null) return
  if (isRecord(options)) checkKeys(options, 'option', known, complain)
  else complain(unexpected(options, 'options', 'an object'))
}
