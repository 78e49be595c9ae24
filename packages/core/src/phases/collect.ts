import {slug} from 'github-slugger'
import type {Nodes, PhrasingContent} from 'mdast'
import type {Hints} from '../hints/types.js'
import type {CollectedPage} from '../plugin/service.js'
import type {Collector, Resolver, Resolvers} from '../plugin/types.js'
import {Placeholders} from '../targets/placeholders.js'
import type {TargetRecord} from '../targets/record.js'
import {snapshotTitle} from '../targets/titles.js'
import {text} from '../tree/nodes.js'
import type {Place} from '../tree/place.js'
import type {Configured} from './configure.js'
import {walk} from './walk.js'

export interface Collected extends Configured, CollectedPage {
  placeholders: Placeholders
  suspects: readonly Place[]
  hints: readonly Hints[]
  /** The titles as they stand in the tree. A record keeps only a copy. */
  titles: ReadonlyMap<TargetRecord, PhrasingContent[]>
}

/** An id that no element has taken is text. */
const ownResolvers: Resolvers = {numberingId: ({value}) => [text(value)]}

/** Lets the plugins find their elements, in one walk. */
export function collect(configured: Configured): Collected {
  const {hooks, host, editor, elements, settings, show} = configured
  const collectors = bySelector<Collector<Nodes>>(hooks.map((hook) => hook.collect))
  const placeholders = new Placeholders(
    bySelector<Resolver<Nodes>>([ownResolvers, ...hooks.map((hook) => hook.resolve)])
  )
  show({placeholders})

  for (const [key, value] of settings.start) elements.addMark({type: 'start', key, value})
  editor.forgetStock()
  const {reservedIds, suspects} = walk(configured, collectors, placeholders)
  elements.declareIds()

  const {steps, records} = elements
  const titles = new Map<TargetRecord, PhrasingContent[]>()
  for (const record of records) {
    const {title, short, depth} = record.item
    if (title) titles.set(record, title)
    if (title && depth) record.slug = slug(title.map(host.slugText).join(''), host.slugKeepsCase)
    record.item.title = title && snapshotTitle(placeholders, title)
    if (short) record.item.short = snapshotTitle(placeholders, short)
  }
  const hints = hooks.flatMap((hook) => hook.hints ?? [])
  return {...configured, placeholders, steps, records, reservedIds, suspects, hints, titles}
}

/** A handler is only ever called with nodes of its selector, which its own type says. */
function bySelector<Handler>(tables: Array<object | undefined>): Map<string, Handler[]> {
  const result = new Map<string, Handler[]>()
  for (const table of tables) {
    for (const [selector, handler] of Object.entries(table ?? {}))
      if (handler) result.set(selector, [...(result.get(selector) ?? []), handler])
  }
  return result
}
