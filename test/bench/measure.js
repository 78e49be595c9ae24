import {GCProfiler} from 'node:v8'

export const median = (values) => [...values].sort((a, b) => a - b)[Math.floor(values.length / 2)]

/**
 * Median milliseconds for each contender. They take turns, in changing order, so that drift
 * and the garbage of the turn before hit all alike.
 * No collection is forced between turns, as that also throws optimized code away.
 * A contender prepares its input untimed, and returns the function to time.
 */
export function race(contenders, rounds, warmUps = 2) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]))
  for (let round = -warmUps; round < rounds; round++) {
    const turns = Object.entries(contenders)
    for (const [name, prepare] of round % 2 ? turns.reverse() : turns) {
      const run = prepare()
      const start = performance.now()
      run()
      if (round >= 0) samples[name].push(performance.now() - start)
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, values]) => [name, median(values)]))
}

/** Megabytes that a function allocates, garbage included. Its peak cannot be higher. */
export function allocatedBy(run) {
  globalThis.gc()
  const profiler = new GCProfiler()
  const before = process.memoryUsage().heapUsed
  profiler.start()
  run()
  const after = process.memoryUsage().heapUsed
  const used = ({heapStatistics}) => heapStatistics.usedHeapSize
  const freed = profiler
    .stop()
    .statistics.reduce((sum, {beforeGC, afterGC}) => sum + used(beforeGC) - used(afterGC), 0)
  return (after - before + freed) / 1e6
}

const held = new Set()

/** Megabytes of heap that a function adds and that its input and result keep alive. */
export function retainedBy(run) {
  globalThis.gc()
  const before = process.memoryUsage().heapUsed
  held.add(run).add(run())
  globalThis.gc()
  const after = process.memoryUsage().heapUsed
  held.clear()
  return (after - before) / 1e6
}

export const round = (value) => Number(value.toPrecision(3))

export function printTable(title, head, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === 'number' ? round(cell) : cell)).join(' | ')} |`
  console.log(
    [`\n## ${title}\n`, line(head), line(head.map(() => '---')), ...rows.map(line)].join('\n')
  )
}
