import type {ElementStep, Tally} from '../counting/count.js'
import type {TargetRecord} from './record.js'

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
