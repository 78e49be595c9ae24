import type {ElementStep, Step} from './steps.js'

/** The level of each element of the outline that has one: 1 at the top. */
export function outlineLevels(steps: readonly Step[]): Map<ElementStep, number> {
  const entries = steps.filter(
    (step) => step.type === 'unnumbered' || (step.type === 'element' && step.counting === 'outline')
  ) as Entry[]
  const title = titleOf(entries)
  let shallowest = Number.POSITIVE_INFINITY
  for (const entry of entries)
    if (entry.type === 'element' && entry !== title) shallowest = Math.min(shallowest, entry.depth)

  const levels = new Map<ElementStep, number>()
  /** The depths of the numbered elements that the next may stand under. */
  let open: number[] = []
  let isUnderUnnumbered = false
  let top = shallowest
  for (const entry of entries) {
    const {depth} = entry
    if (entry.type === 'element') top = entry.topLevel ?? shallowest
    if (depth <= top) isUnderUnnumbered = entry.type === 'unnumbered' && depth === top
    if (entry.type === 'unnumbered' || depth < top) continue

    open = open.filter((above) => above < depth)
    const isOutsideChapters = entry.latexClass === 'book' && depth > top && open.length === 0
    const hasNoZeros = entry.latexClass && !entry.keepsDepth
    if (hasNoZeros && (isUnderUnnumbered || isOutsideChapters)) continue
    levels.set(entry, hasNoZeros ? open.length + 1 : depth - top + 1)
    open.push(depth)
  }
  return levels
}

type Entry = ElementStep | Extract<Step, {type: 'unnumbered'}>

/** An article's first element is its title, if no other has depth 1. */
function titleOf(entries: readonly Entry[]): Entry | undefined {
  const [first] = entries
  if (first?.type !== 'element' || first.latexClass !== 'article' || first.depth !== 1)
    return undefined
  return entries.every((entry) => entry === first || entry.depth > 1) ? first : undefined
}
