import {count as countSteps} from '../counting/count.js'
import {adviserOnIds} from '../hints/unknown-ids.js'
import {Directory, type FoundReference} from '../page/directory.js'
import {assignIds, byImplicitId, type Names} from '../targets/ids.js'
import type {PageInBook} from '../targets/page-in-book.js'
import type {TargetRecord} from '../targets/record.js'
import {applyTallies} from '../targets/tallies.js'
import type {Collected} from './collect.js'

export interface CountedPage extends Collected {
  book: PageInBook | undefined
  /** It is complete once the page is rendered. */
  references: readonly FoundReference[]
}

/** Gives each target its number and id, as part of a book if the page is in one. */
export function count(collected: Collected): CountedPage {
  const {hooks, messages, show} = collected
  const book = hooks.find((hook) => hook.book)?.book?.(collected)
  const names = book?.names ?? countAlone(collected)
  warnOfCount(collected, names)
  const adviseOnPage = adviserOnIds(collected, book !== undefined)
  const advise = (id: string): string | undefined => book?.adviceOn(id) ?? adviseOnPage(id)
  const findImplicit = finderOfImplicit(collected, book)
  const directory = new Directory(messages, names.all, {book, findImplicit, advise})
  for (const record of collected.records) directory.linkOriginal(record)
  for (const record of collected.records) directory.quotedNumbers.write(record)
  show({directory})
  for (const hook of hooks) hook.counted?.(book)
  return {...collected, book, references: directory.references}
}

function countAlone({steps, records, reservedIds}: Collected): Names {
  applyTallies(records, countSteps(steps))
  return assignIds(records, reservedIds)
}

function finderOfImplicit(
  {suite, records}: Collected,
  book: PageInBook | undefined
): ((id: string) => TargetRecord | undefined) | undefined {
  const idOf = suite.plugins.find((plugin) => plugin.implicitId)?.implicitId
  if (!idOf) return undefined
  let own: Map<string, TargetRecord> | undefined
  let all: typeof own
  return (id) => {
    own ??= byImplicitId(records, idOf)
    if (own.has(id)) return own.get(id)
    all ??= byImplicitId(book?.targets() ?? [], idOf)
    return all.get(id)
  }
}

function warnOfCount({host, messages, records}: Collected, {duplicates}: Names): void {
  for (const {target, first, id} of duplicates) {
    const line = first.position ? ` on line ${first.position.start.line + host.cutLines()}` : ''
    const reason = `Unexpected second \`#${id}\`; references go to the first${line}, so rename one`
    messages.warn('duplicate-id', reason, target)
  }
  const failed = records.find((record) => record.tally && 'error' in record.tally)
  if (failed) {
    const reason = `The format function of \`${failed.key}\` threw: ${failed.tally?.error}`
    messages.warn('invalid-format', reason, failed)
  }
}
