import {slug} from 'github-slugger'
import type {Nodes, Root} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {VFile} from 'vfile'
import type {AbstractNumbering} from './counting/abstract-numbering.js'
import {count, type ElementStep, type Tally} from './counting/count.js'
import {putBack, setAsideBelow} from './depth.js'
import {misplacement, slugText} from './hosts.js'
import {assignIds} from './ids.js'
import {labelText} from './labels.js'
import {report} from './messages.js'
import {type NumberingId, text} from './nodes.js'
import {PageState} from './page-state.js'
import {resolveAll} from './resolve.js'
import type {Suite} from './suite.js'
import type {TargetRecord} from './target.js'
import {plainTitleOf, snapshotTitle} from './titles.js'
import type {Collector} from './types.js'
import {collect, commonTypes, type Match, search} from './walk.js'

/** One counted element, as plain JSON. */
export interface CountedTarget {
  kind: string
  id: string
  /** `null` for a heading whose format is off or too short. */
  number: string | null
  label: string | null
  title: string
  numbering: AbstractNumbering
}

export interface NumberingData {
  targets: CountedTarget[]
}

declare module 'vfile' {
  interface DataMap {
    numbering: NumberingData
  }
}

declare module 'mdast' {
  interface RootData {
    /** Set on a tree that has been numbered, so that a second run leaves it alone. */
    numbering?: NumberingData
  }
}

/** Takes a document through all phases. */
export function run(suite: Suite, tree: Root, file: VFile): void {
  if (tree.data?.numbering) {
    file.data.numbering = tree.data.numbering
    return
  }

  const page = survey(suite, tree, file)
  if (!page.library?.count()) applyTallies(page.records, count(page.steps))
  page.names = assignIds(page.records, page.reservedIds)
  warnOfCount(page)

  const {changed} = resolveAll(page)
  for (const phases of page.phases) phases.link?.()
  file.data.numbering = {
    targets: page.records.filter(({tally}) => tally).map((record) => summarize(page, record))
  }
  for (const phases of page.phases) phases.render?.()
  putBack(page.setAside)

  const isMarked = (record: TargetRecord): boolean =>
    (record.number ?? record.item.id) !== undefined || !record.step
  if (changed || page.replaced.size + page.unwrapped.size > 0 || page.records.some(isMarked))
    tree.data = {...tree.data, numbering: file.data.numbering}
  report(file, page.faults, page.host, page.settings)
}

/** Runs the phases before counting: parse, configure and collect. */
export function survey(suite: Suite, tree: Root, file: VFile): PageState {
  const page = new PageState(suite, tree, file)
  const collectors = new Map<string, Array<Collector<Nodes>>>()
  const listUncommon = (): Match[] =>
    search(
      tree,
      (selector) => !commonTypes.has(selector),
      (node) => setAsideBelow(node, page.setAside)
    )
  page.uncommon = listUncommon()
  page.phases = suite.plugins.map((plugin) => plugin.phases(page))

  const fault = misplacement(page.host, tree)
  if (fault) page.warn('invalid-setting', fault)

  for (const {node} of page.select('definition', 'footnoteDefinition').reverse()) {
    if (node.type === 'definition') page.definitions.set(node.identifier, node)
    if (node.type === 'footnoteDefinition') page.footnotes.set(node.identifier, node)
  }
  for (const phases of page.phases) {
    if (!phases.parse) continue
    phases.parse(tree)
    page.uncommon = listUncommon()
  }
  for (const phases of page.phases) phases.configure?.()

  page.resolvers.set('numberingId', [(node) => [text((node as NumberingId).value)]])
  for (const phases of page.phases) {
    addHandlers(collectors, phases.collect)
    addHandlers(page.resolvers, phases.resolve)
  }
  for (const [key, value] of page.settings.start) page.steps.push({type: 'start', key, value})
  page.uncommon = undefined
  collect(page, collectors)

  for (const record of page.records) {
    const {title, depth} = record.item
    if (title && depth) record.slug = slug(slugText(page.host, title))
    record.item.title = title && snapshotTitle(page, title)
  }
  return page
}

/** A handler is only ever called with nodes of its selector, which its own type says. */
function addHandlers<Handler>(bySelector: Map<string, Handler[]>, handlers: object = {}): void {
  for (const selector in handlers) {
    const handler = (handlers as Record<string, Handler | undefined>)[selector]
    if (handler && !bySelector.get(selector)?.push(handler)) bySelector.set(selector, [handler])
  }
}

/** Gives a page's targets what counting found. */
export function applyTallies(
  records: readonly TargetRecord[],
  tallies: ReadonlyMap<ElementStep, Tally>
): void {
  let topLevel: number | undefined
  let shallowest = Number.POSITIVE_INFINITY
  for (const record of records) {
    const {step, item} = record
    record.tally = step && tallies.get(step)
    if (step?.counting === 'outline')
      topLevel ??= step.topLevel ?? step.depth - (record.tally?.level ?? 1) + 1
    if (item.depth && item.listed !== false) shallowest = Math.min(shallowest, item.depth)
  }
  for (const record of records)
    record.topLevel = topLevel ?? (Number.isFinite(shallowest) ? shallowest : 1)
}

function warnOfCount(page: PageState): void {
  for (const {target, first, id} of page.names.duplicates) {
    const line = first.position
      ? ` on line ${first.position.start.line + page.host.cutLines()}`
      : ''
    page.warn(
      'duplicate-id',
      `Unexpected second \`#${id}\`; references go to the first${line}, so rename one`,
      target
    )
  }
  const failed = page.records.find((record) => record.tally && 'error' in record.tally)
  if (failed)
    page.warn(
      'invalid-format',
      `The format function of \`${failed.key}\` threw: ${failed.tally?.error}`,
      failed
    )
}

function summarize(page: PageState, record: TargetRecord): CountedTarget {
  const {key: kind, id, number = null, tally} = record
  const title = plainTitleOf(record) ?? toText(page.title(record))
  return {
    kind,
    id,
    number,
    label: labelText(record) ?? null,
    title,
    numbering: tally?.numbering ?? []
  }
}
