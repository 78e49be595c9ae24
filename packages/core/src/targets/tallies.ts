import type {Tally} from '../counting/count.js'
import type {ElementStep} from '../counting/steps.js'
import type {TargetRecord} from './record.js'

/** Gives a page's targets what counting found. */
export function applyTallies(
  records: readonly TargetRecord[],
  tallies: Pick<ReadonlyMap<ElementStep, Tally>, 'get'>
): void {
  let topLevel = Number.POSITIVE_INFINITY
  let shallowest = Number.POSITIVE_INFINITY
  for (const record of records) {
    const {step, item} = record
    const tally = step && tallies.get(step)
    record.tally = tally
    if (step?.counting === 'outline')
      topLevel = Math.min(topLevel, step.topLevel ?? topLevelFrom(step, tally))
    if (item.depth && item.listed !== false) shallowest = Math.min(shallowest, item.depth)
  }
  const found = [topLevel, shallowest].find(Number.isFinite) ?? 1
  for (const record of records) record.topLevel = found
}

function topLevelFrom({depth}: ElementStep, tally: Tally | undefined): number {
  if (tally) return depth - tally.level + 1
  // It is the page's title, or stands under an unnumbered chapter.
  return depth === 1 ? 2 : Number.POSITIVE_INFINITY
}
