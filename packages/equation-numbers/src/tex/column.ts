import type {Environment, Row, Tex} from './scan.js'
import {type Edit, insertion, readArgument, removal} from './source.js'

/** Writes the rows' numbers into a last column, for a renderer that cannot show their tags. */
export function numberColumn(
  source: string,
  {environments}: Tex,
  numberOf: (row: Row) => string | undefined
): Edit[] {
  return environments.flatMap((environment) => {
    const {begin, rows} = environment
    const widest = rows.reduce((most, {cells}) => Math.max(most, cells), 0)
    // The columns of `align` come in pairs.
    const before = begin.argument.startsWith('gather') ? widest : widest + (widest % 2)
    const edits = rows.flatMap((row) => {
      const number = numberOf(row)
      if (number === undefined) return []
      const cell = ` ${'&'.repeat(before - row.cells + 1)} \\qquad\\text{${number}} `
      return [insertion(row.end, cell), ...(row.tag ? [removal(row.tag)] : [])]
    })
    return edits.length > 0 ? [...edits, ...pairCount(source, environment, before / 2 + 1)] : []
  })
}

/** `alignat` says how many pairs of columns it has. */
function pairCount(source: string, {begin}: Environment, pairs: number): Edit[] {
  const count = begin.argument.startsWith('alignat') && readArgument(source, begin.end, begin.end)
  return typeof count === 'object' ? [{...count, text: `{${pairs}}`}] : []
}
