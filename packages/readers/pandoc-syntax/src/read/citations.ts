import {idPattern} from './ids.js'

/** References that read as one: `@fig:a`, or neighbours in `[Figs. @fig:a; @fig:b, left]`. */
export interface Reference {
  ids: string[]
  /** The number alone is wanted. */
  bare: boolean
  /** The author's own name for the target, as Markdown. */
  before: string
  after: string
}

const reference = new RegExp(String.raw`(?<![\p{L}\p{N}\\])(-?)@(${idPattern})`, 'u')
const citation = /(?<![\p{L}\p{N}\\])@[\p{L}\p{N}_{]/u

/**
 * Reads what stands between a citation's brackets. Others' citations among the references are
 * given as typed. Nothing, if it is prose in brackets or has no reference.
 */
export function readCitations(source: string): Array<Reference | string> | undefined {
  if (/[`$<]/.test(source)) return undefined
  const parts: Array<Reference | string> = []
  for (const item of source.split(/;|,(?=\s*-?@)/)) {
    const match = reference.exec(item)
    const last = parts.at(-1)
    if (!match) {
      if (!citation.test(item)) return undefined
      if (typeof last === 'string') parts[parts.length - 1] = `${last};${item}`
      else parts.push(item.trimStart())
      continue
    }

    const [all, minus, typed = ''] = match
    const before = item.slice(0, match.index).trim()
    const after = item.slice(match.index + all.length).trimEnd()
    if (citation.test(before) || citation.test(after)) return undefined
    // A capital asks for a capitalized name, which ours always is.
    const id = typed.charAt(0).toLowerCase() + typed.slice(1)
    const bare = Boolean(minus || before)
    // The author's name for the first holds for those that follow it.
    const isAlike = (other: Reference): boolean =>
      other.before ? !before || before === other.before : !before && bare === other.bare
    if (typeof last === 'object' && !last.after && isAlike(last)) {
      last.ids.push(id)
      last.after = after
    } else parts.push({ids: [id], bare, before, after})
  }
  return parts.some((part) => typeof part === 'object') ? parts : undefined
}
