import {
  type Complain,
  checkKeys,
  checkOptions,
  readEntries,
  readInteger,
  readKeyword,
  rejectOption,
  unexpected
} from './values.js'

/** Reads options and attributes, and words its complaints as the whole suite does. */
export interface ValueReader {
  /** Complains unless the options are missing, or an object with known keys only. */
  options(options: unknown, known: readonly string[]): void
  /** Complains of each key that is not among the known ones. */
  keys(value: object, what: string, known: readonly string[]): void
  /** An object's entries. Those that are `undefined` count as not given. */
  entries(value: unknown, name: string, expected: string): Array<[string, unknown]>
  /** One of some keywords, in any letter case. */
  keyword<Word extends string>(
    value: unknown,
    name: string,
    words: readonly Word[]
  ): Word | undefined
  integer(value: unknown, name: string, range: [number, number]): number | undefined
  /** Complains of a value: ``Unexpected `x` for `name`, expected …`` */
  reject(value: unknown, name: string, expected: string): void
}

/** Without `complain` it throws, as suits options. */
export function valueReader(complain: Complain = rejectOption): ValueReader {
  return {
    options: (options, known) => checkOptions(options, known, complain),
    keys: (value, what, known) => checkKeys(value, what, known, complain),
    entries: (value, name, expected) => readEntries(value, name, expected, complain),
    keyword: (value, name, words) => readKeyword(value, name, words, complain),
    integer: (value, name, range) => readInteger(value, name, range, complain),
    reject: (value, name, expected) => complain(unexpected(value, name, expected))
  }
}
