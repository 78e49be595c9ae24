import type {AbstractNumbering} from './abstract-numbering.js'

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

/** Seats one more element of a key under a parent. A `first` value opens a new series. */
export function addSlot(parent: Slot, key: string, first: number | undefined, id: number): Slot {
  parent.seriesByKey ??= new Map()
  const siblings = parent.seriesByKey.get(key) ?? []
  parent.seriesByKey.set(key, siblings)
  let series = siblings.at(-1)
  if (!series || first !== undefined) {
    series = {id, first: first ?? 1, size: 0}
    siblings.push(series)
  }
  const number = ++series.size
  return {
    parent,
    level: parent.level + 1,
    value: series.first + number - 1,
    lettered: parent.lettered,
    seat: {siblings, series, seriesNumber: siblings.length, number}
  }
}

/** The values of the last `count` levels down to the slot. */
export function valuesOf(slot: Slot, count: number): number[] {
  const values: number[] = []
  for (let at = slot; at.parent && values.length < count; at = at.parent) values.push(at.value)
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
