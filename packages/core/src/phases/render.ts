import {toString as toText} from 'mdast-util-to-string'
import type {Page} from '../page/page.js'
import {report} from '../page/report.js'
import {warnOfStrayIds} from '../page/stray-ids.js'
import {labelText} from '../targets/labels.js'
import type {TargetRecord} from '../targets/record.js'
import type {CountedTarget} from '../targets/summary.js'
import {plainTitleOf} from '../targets/titles.js'
import type {Spot} from '../targets/types.js'
import {isLink} from '../tree/nodes.js'
import {closest} from '../tree/place.js'
import type {Counted} from './count.js'

/** Writes numbers and references into the tree, and the targets and messages onto the file. */
export function render(counted: Counted): void {
  const {page, hooks, host, editor, messages, records, settings, library} = counted
  const {tree, file} = page

  resolvePlaceholders(counted)
  for (const hook of hooks) hook.link?.()
  file.data.numbering = {
    targets: records.filter(({tally}) => tally).map((record) => summarize(page, record))
  }
  for (const hook of hooks) hook.render?.()
  for (const hook of hooks) hook.finish?.(library)
  editor.putBack()

  if (editor.hasChanged || records.some(leavesTrace)) {
    tree.data = {...tree.data, numbering: file.data.numbering}
    host.finish?.(tree)
  }
  report(file, messages.faults, host, settings)
}

function resolvePlaceholders({editor, messages, placeholders}: Counted): void {
  editor.settle((parent) => {
    warnOfStrayIds(messages, parent.node)
    const inLink = isLink(parent.node) || closest(parent, isLink) !== undefined
    const spot: Spot = {inLink, titleOf: undefined}
    return (node) => placeholders.resolve(node, spot)
  })
}

/** A heading that is counted but shows no number stays as it was typed. */
function leavesTrace(record: TargetRecord): boolean {
  return (record.number ?? record.item.id) !== undefined || !record.step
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
