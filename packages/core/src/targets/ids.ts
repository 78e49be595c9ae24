import {slug} from 'github-slugger'
import {toString as toText} from 'mdast-util-to-string'
import type {TargetRecord} from './record.js'

export interface Names {
  /** By the ids that authors wrote. */
  explicit: Map<string, TargetRecord>
  /** By those, then by slugs, aliases and generated ids. */
  all: Map<string, TargetRecord>
  duplicates: Array<{id: string; target: TargetRecord; first: TargetRecord}>
}

/**
 * Gives each target of a page a unique id. Authors' ids come first and
 * generated ones last, so that adding a figure never moves a heading's anchor.
 */
export function assignIds(targets: readonly TargetRecord[], reserved: Iterable<string>): Names {
  const explicit = new Map<string, TargetRecord>()
  const duplicates: Names['duplicates'] = []
  const declare = (target: TargetRecord, id: string): boolean => {
    const first = explicit.get(id)
    if (first) duplicates.push({id, target, first})
    else explicit.set(id, target)
    return !first
  }

  for (const target of targets) {
    target.id = ''
    const {id, aliases} = target.item
    if (id !== undefined && declare(target, id)) target.id = id
    if (aliases) for (const alias of aliases) declare(target, alias)
  }

  const all = new Map(explicit)
  const taken = new Set(reserved)
  const suffixes = new Map<string, number>()
  const name = (target: TargetRecord, id: string): void => {
    const key = id.normalize()
    if (!all.has(key)) all.set(key, target)
  }
  const claim = (target: TargetRecord, base: string): void => {
    let id = base
    while (explicit.has(id) || taken.has(id)) {
      suffixes.set(base, (suffixes.get(base) ?? 0) + 1)
      id = `${base}-${suffixes.get(base)}`
    }
    taken.add(id)
    target.id = id
    name(target, id)
  }

  for (const target of targets) {
    if (target.item.id !== undefined || !target.slug) continue
    // Left to a host, this slug would repeat an author's id.
    if (explicit.has(target.slug)) target.linked = true
    claim(target, target.slug)
  }
  for (const target of targets) {
    if (!target.id) claim(target, target.item.id ?? generatedId(target))
    if (target.slug) name(target, target.slug)
  }
  return {explicit, all, duplicates}
}

function generatedId({item, term, number = ''}: TargetRecord): string {
  const words = `${item.hidden?.idPrefix ?? ''} ${term} ${number}`.match(/[\p{L}\p{M}\p{N}]+/gu)
  return slug(words?.join('-') ?? '', true) || 'item'
}

/** The outline's targets without an id, by what `idOf` makes of their titles. Repeats get `-1`. */
export function byImplicitId(
  targets: readonly TargetRecord[],
  idOf: (title: string) => string
): Map<string, TargetRecord> {
  const result = new Map<string, TargetRecord>()
  const repeats = new Map<string, number>()
  for (const target of targets) {
    const {depth, id, title = []} = target.item
    if (!depth || id !== undefined) continue
    const base = idOf(toText(title)).normalize()
    const seen = repeats.get(base) ?? 0
    repeats.set(base, seen + 1)
    const name = seen > 0 ? `${base}-${seen}` : base
    if (!result.has(name)) result.set(name, target)
  }
  return result
}
