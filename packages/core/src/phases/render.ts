import type {RootContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {hintAtNearMisses} from '../hints/near-misses.js'
import {reportStrayIds} from '../hints/stray-braces.js'
import {hintAtTypedNumbers} from '../hints/typed-numbers.js'
import type {Page} from '../page/page.js'
import {report} from '../page/report.js'
import {labelText} from '../targets/labels.js'
import type {TargetRecord} from '../targets/record.js'
import type {CountedTarget} from '../targets/summary.js'
import {plainTitleOf} from '../targets/titles.js'
import {cutStart, typedIn} from '../targets/typed-titles.js'
import type {Spot} from '../targets/types.js'
import {isLink} from '../tree/nodes.js'
import {closest} from '../tree/place.js'
import type {CountedPage} from './count.js'

/** These hints hold even if all the live numbers are on other pages of the book. */
const aboutOtherPages = ['typed-number', 'tool-mismatch']

/** Is told what has been put in the place of each reference, or other placeholder. */
type OnResolved = (nodes: RootContent[] | undefined) => void

/** Writes the page, and puts its messages onto the file. */
export function render(counted: CountedPage, onResolved?: OnResolved): void {
  const {page, host, editor, messages, records, settings} = counted
  write(counted, onResolved)

  // A page that has nothing to do with the suite is left in peace.
  const isInUse = editor.hasChanged || records.some(showsUse)
  if (isInUse) hintAtNearMisses(counted, counted.hints, counted.suspects)
  hintAtTypedNumbers(page, records, counted.suite.kinds)
  report(
    page.file,
    messages.faults.filter(
      ({isHint, ruleId}) => isInUse || !isHint || aboutOtherPages.includes(ruleId)
    ),
    host,
    settings
  )
}

/** Writes numbers and references into the tree, and the targets onto the file. */
export function write(counted: CountedPage, onResolved?: OnResolved): void {
  const {page, hooks, host, editor, records, book} = counted
  const {tree, file} = page

  for (const [record, title] of counted.titles) cutStart(title, typedIn(record, title)?.length ?? 0)
  resolvePlaceholders(counted, onResolved)
  for (const hook of hooks) hook.link?.(counted)
  file.data.numbering = {
    targets: records.filter(({counter}) => counter).map((record) => summarize(page, record))
  }
  for (const hook of hooks) hook.render?.()
  for (const hook of hooks) hook.finish?.(book)
  editor.putBack()

  if (editor.hasChanged || records.some(leavesTrace)) {
    tree.data = {...tree.data, numbering: file.data.numbering}
    host.finish?.(tree)
  }
}

function resolvePlaceholders(
  {editor, messages, hints, placeholders}: CountedPage,
  onResolved?: OnResolved
): void {
  editor.settle((parent) => {
    reportStrayIds(messages, hints, parent.node)
    const inLink = isLink(parent.node) || closest(parent, isLink) !== undefined
    const spot: Spot = {inLink, titleOf: undefined}
    return (node) => {
      const nodes = placeholders.resolve(node, spot)
      onResolved?.(nodes)
      return nodes
    }
  })
}

/** A heading that is counted but shows no number stays as it was typed. */
function leavesTrace(record: TargetRecord): boolean {
  return (record.number ?? record.item.id) !== undefined || !record.step
}

/** Footnotes have numbers without us. */
function showsUse({number, kind, item}: TargetRecord): boolean {
  return kind.counting !== 'flat' && (number ?? item.id) !== undefined
}

function summarize(page: Page, record: TargetRecord): CountedTarget {
  return {
    kind: record.key,
    id: record.id,
    number: record.number ?? null,
    label: labelText(record) ?? null,
    title: plainTitleOf(record) ?? toText(page.title(record)),
    numbering: record.tally?.numbering ?? []
  }
}
