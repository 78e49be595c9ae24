import type {Marks} from '../syntax/types.js'
import type {Service} from './service.js'

/** The marks of some plugins as one set. There is none if one of them may read any text. */
export function joinMarks(plugins: readonly Service[]): Marks | undefined {
  const joined: Record<string, RegExp> = {}
  for (const {kinds, syntax} of plugins) {
    if ((kinds ?? syntax) && !syntax?.marks) return undefined
    for (const [type, {source}] of Object.entries(syntax?.marks ?? {}))
      joined[type] = new RegExp(joined[type] ? `${joined[type].source}|${source}` : source)
  }
  return joined
}
