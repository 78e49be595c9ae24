import type {Hint} from './types.js'

export const unparsed =
  'the text was parsed without `remark-numbering`, so add it to the processor that parses'

export const nearMiss = (reason: string): Hint => ({ruleId: 'near-miss', reason})

export function mistyped(typed: string, meant: string): Hint {
  return nearMiss(`Unexpected \`${typed}\`, which stays as it is; write \`${meant}\``)
}
