import type {PatternList} from './format.js'
import {namesItself, withoutOpeners} from './frames.js'
import type {Value} from './slots.js'
import {joined, lastLevels, writeNumber} from './write.js'

/** The values that an element's number may show. */
export interface Path {
  /** One for each of its own levels, from the top. */
  own: readonly Value[]
  /** Those of the outline above a nested element. */
  outline: readonly Value[]
  /** The outline's first value is an appendix's. */
  lettered: boolean
}

export interface Written {
  /** What the element shows: `(a)`. */
  shown: string
  /** The same after the parents that its pattern leaves out: `2.2(a)`. */
  full: string
  worded: boolean
}

/** Writes the number of a path's last level by that level's own pattern. */
export function writeByLevel(list: PatternList, path: Path): Written | undefined {
  const {own, outline, lettered} = path
  const pattern = list.patterns[own.length - 1]
  if (!pattern) return undefined

  const size = pattern.levels.length
  const values = [...outline.slice(0, Math.max(0, size - own.length)), ...own.slice(-size)]
  const fitted = lastLevels(pattern, values.length)
  const value = own.at(-1)
  const isByHand = typeof value === 'string'
  const startsAtTop = outline.length > 0 ? values.length > own.length : size >= own.length
  const shown = isByHand ? value : writeNumber(fitted, values, lettered && startsAtTop)
  const worded = isByHand ? namesItself(value) : Boolean(fitted.levels.at(-1)?.worded)

  for (let level = own.length - size; level > 0; level--) {
    const parent = writeByLevel(list, {...path, own: own.slice(0, level)})
    if (!parent) continue
    const isWordFirst = withoutOpeners(pattern.levels[0]?.before ?? '') !== ''
    return {shown, full: joined(parent.full, shown, isWordFirst), worded: worded || parent.worded}
  }
  // A number that starts at the list's top level leaves out what that level takes from the outline.
  const [top] = list.patterns
  const above = top && size === own.length ? outline.slice(0, top.levels.length - 1) : []
  const full =
    top && above.length > 0 ? joined(writeNumber(top, above, lettered), shown, false) : shown
  return {shown, full, worded}
}
