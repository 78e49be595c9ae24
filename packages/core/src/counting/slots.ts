import type {AbstractNumbering} from './abstract-numbering.js'

/** A counter's value, or a number set by hand, which stands for its level and those above. */
export type Value = number | string

interface Series {
  /** Unique in one count. */
  id: number
  first: number
  size: number
}

/** A place in the tree of counters: the root, a counted element, or the 0 of a skipped level. */
export interface Slot {
  parent: Slot | undefined
  level: number
  value: number
  /** A number set by hand. It has no seat in a series. */
  text?: string
  /** It is, or stands under, an appendix. */
  lettered: boolean
  seat?: {siblings: Series[]; series: Series; seriesNumber: number; number: number}
  seriesByKey?: Map<string, Series[]>
  skipped?: Slot
}

export function rootSlot(): Slot {
  return {parent: undefined, level: 0, value: 0, lettered: false}
}

/** The slot above or below `from` at a level. Missing levels are filled with 0. */
export function slotAt(from: Slot, level: number): Slot {
  let slot = from
  while (slot.parent && slot.level > level) slot = slot.parent
  while (slot.level < level) {
    slot.skipped ??= {parent: slot, level: slot.level + 1, value: 0, lettered: slot.lettered}
    slot = slot.skipped
  }
  return slot
}

/** A key's series under a parent, of which the last is open. A `first` value opens a new one. */
export function seriesIn(
  parent: Slot,
  key: string,
  first: number | undefined,
  id: number
): Series[] {
  parent.seriesByKey ??= new Map()
  const siblings = parent.seriesByKey.get(key) ?? []
  parent.seriesByKey.set(key, siblings)
  if (siblings.length === 0 || first !== undefined) siblings.push({id, first: first ?? 1, size: 0})
  return siblings
}

/** Seats one more element in the last of a parent's series. */
export function addSlot(parent: Slot, siblings: Series[]): Slot {
  const series = siblings.at(-1) as Series
  const number = ++series.size
  return {
    parent,
    level: parent.level + 1,
    value: series.first + number - 1,
    lettered: parent.lettered,
    seat: {siblings, series, seriesNumber: siblings.length, number}
  }
}

/** The slot of an element whose number is set by hand. */
export function textSlot(parent: Slot, text: string): Slot {
  return {parent, level: parent.level + 1, value: 0, text, lettered: parent.lettered}
}

/** The values of the last `count` levels down to the slot. */
export function valuesOf(slot: Slot, count: number): Value[] {
  const values: Value[] = []
  for (let at = slot; at.parent && values.length < count; at = at.parent)
    values.push(at.text ?? at.value)
  return values.reverse()
}

/** Only right once all is seated, as it holds the sizes of series. */
export function numberingOf(slot: Slot): AbstractNumbering {
  const numbering: AbstractNumbering = []
  for (let at = slot; at.parent; at = at.parent) {
    if (!at.seat) continue
    const {siblings, series, seriesNumber, number} = at.seat
    numbering.push({
      series: {number: seriesNumber, of: siblings.length},
      element: {number, of: series.size}
    })
  }
  return numbering.reverse()
}
