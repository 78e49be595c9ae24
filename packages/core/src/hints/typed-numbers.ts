import type {Page} from '../page/page.js'
import type {TargetRecord} from '../targets/record.js'
import {typedIn} from '../targets/typed-titles.js'

/** The message for a title that starts with a number of its own. */
export function typedNumberReason(typed: string, live: string, canAdopt = false): string {
  const remedy = canAdopt
    ? 'let `remark-numbering --adopt` convert the file'
    : "set `typedNumbers: 'replace'`"
  return `Unexpected typed number \`${typed}\` beside the live one, \`${live}\`; remove it, or ${remedy}`
}

const partsIn = (number: string): number => number.split(/(?<=\w)[.\-–](?=\d)/).length

/** Hints at titles that start with a number of their own. */
export function hintAtTypedNumbers(page: Page, records: readonly TargetRecord[]): void {
  for (const record of records) {
    const {item, number, typedNumbers} = record
    const {typed, isDoubtful} = (typedNumbers !== 'replace' && typedIn(record)) || {}
    if (!typed || number === undefined || isDoubtful) continue
    // The command takes an outline, but no steps, and no caption without its name.
    const canAdopt = item.depth ? partsIn(typed) === record.level : /^\p{L}/u.test(typed)
    page.hint('typed-number', typedNumberReason(typed, number, canAdopt), record)
  }
}
