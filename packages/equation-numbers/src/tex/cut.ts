import type {Group, Tex} from './scan.js'
import {applyEdits} from './source.js'

/** TeX that can be a formula of its own, and the `subequations` that it stood in. */
export interface Piece {
  source: string
  group: Group | undefined
}

/**
 * Takes `subequations` out of a formula, as no renderer knows it, and cuts the rest after each
 * environment, as a renderer lays out only one.
 */
export function cutUp(source: string, {environments, groups}: Tex): Piece[] {
  const blanks = groups
    .flatMap(({bounds, labels}) => [...bounds, ...labels])
    .map(({start, end}) => ({start, end, text: ' '.repeat(end - start)}))
  const blanked = applyEdits(source, blanks)

  const filled = new Set(environments.map(({group}) => group))
  const ends = [
    ...environments.flatMap(({cut, group}, index) =>
      cut !== undefined || index === environments.length - 1 ? {at: cut, group} : []
    ),
    ...groups.flatMap((group) => (filled.has(group) ? [] : {at: group.bounds.at(-1)?.end, group}))
  ].sort((a, b) => (a.at ?? source.length) - (b.at ?? source.length))

  return ends.map(({at, group}, index) => {
    const end = index === ends.length - 1 ? undefined : at
    return {source: blanked.slice(ends[index - 1]?.at ?? 0, end).trim(), group}
  })
}
