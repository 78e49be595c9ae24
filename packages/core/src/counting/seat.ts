import {followersAmong} from './followers.js'
import type {Format} from './format.js'
import {outlineLevels} from './outline.js'
import {addSlot, rootSlot, type Slot, seriesIn, slotAt, textSlot} from './slots.js'
import type {ElementStep, Step} from './steps.js'

export interface Seated {
  step: ElementStep
  above: Seated | undefined
  slot: Slot
  level: number
  format: Format | undefined
}

/** Gives each element its place in the tree of counters. */
export function seat(steps: readonly Step[]): Map<ElementStep, Seated> {
  const levels = outlineLevels(steps)
  const followers = followersAmong(steps)
  /** The parts of a continued element letter on from the original's. */
  const originals = new Map<string | undefined, Seated | undefined>()
  const seats = new Map<ElementStep, Seated>()
  const starts = new Map<string, number>()
  const restarts = new Set<string>()
  const appendices = new Set<string>()
  const seriesFormats = new Map<string, Format | undefined>()
  let section = rootSlot()
  let lettered = false

  for (const step of steps) {
    if (step.type === 'start') starts.set(step.key, step.value)
    if (step.type === 'appendix') appendices.add(step.key)
    if (step.type === 'restart') {
      restarts.add(step.key)
      seriesFormats.set(step.key, step.format)
    }
    if (step.type !== 'element') continue
    if (followers.has(step)) {
      if (step.id) originals.set(step.id, originals.get(step.follows))
      continue
    }

    const {key, counting} = step
    const format = seriesFormats.get(key) ?? step.format
    const continues = step.parent !== undefined && followers.has(step.parent)
    const above = continues
      ? originals.get(step.parent?.follows)
      : step.parent && seats.get(step.parent)
    if (continues && !above) continue
    const level = counting === 'outline' ? levels.get(step) : (above?.level ?? 0) + 1
    if (level === undefined) continue

    let parent = above?.slot ?? section
    if (counting === 'outline') parent = slotAt(section, level - 1)
    else if (!above && counting !== 'nested') {
      const prefixed = counting === 'prefixed' && levels.size > 0 && typeof format === 'object'
      const wanted = prefixed && 'levels' in format ? format.levels.length - 1 : 0
      const hasNoZeros = step.latexClass && !step.keepsDepth
      parent = slotAt(section, hasNoZeros ? Math.min(wanted, section.level) : wanted)
    }

    let slot: Slot
    if (step.number === undefined) {
      const restarted = !above && restarts.delete(key)
      const opensAppendix = level === 1 && appendices.delete(key)
      const start = level === 1 ? starts.get(key) : undefined
      if (level === 1) starts.delete(key)
      const first = start ?? (restarted || opensAppendix ? 1 : step.first)
      slot = addSlot(parent, seriesIn(parent, key, first, seats.size))
      if (counting === 'outline' && level === 1)
        lettered = opensAppendix || (lettered && !restarted)
    } else {
      // Restarts wait for the next element, which also gets the series that this one opens.
      if (step.first !== undefined) seriesIn(parent, key, step.first, seats.size)
      slot = textSlot(parent, step.number)
    }
    const seated = {step, above, slot, level, format}
    seats.set(step, seated)
    if (step.id && followers.size > 0) originals.set(step.id, seated)
    if (counting !== 'outline') continue
    if (level === 1) slot.lettered = lettered || appendices.has(key)
    section = slot
  }
  return seats
}
