import {labelText, type TargetRecord} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'

/** Ranks a target by one of its names, lowest first. Nothing, if it does not match. */
type Rank = (name: string, record: TargetRecord) => number | undefined

/** A target lasts as long as its index, which is many keystrokes. */
const knownWords = new WeakMap<TargetRecord, string>()

function fold(text: string): string {
  const lower = text.toLowerCase().replaceAll('\u00a0', ' ')
  return /[^ -~]/.test(lower) ? lower.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : lower
}

function wordsOf(record: TargetRecord): string {
  let words = knownWords.get(record)
  if (words === undefined) {
    words = fold(`${labelText(record) ?? ''} ${toText(record.item.title ?? [])}`)
    knownWords.set(record, words)
  }
  return words
}

/** Many scripts have no spaces, so only a Latin letter before it keeps a part from starting a word. */
function startsWord(text: string, part: string): boolean {
  let at = text.indexOf(part)
  while (at > 0 && part && /[a-z]/.test(text.charAt(at - 1))) at = text.indexOf(part, at + 1)
  return at >= 0
}

/** Names that match come first, and then the labels and titles that have all words of the query. */
export function matcherOf(query: string): Rank {
  const typed = fold(query.trim())
  const parts = typed.split(/[\s:_-]+/)
  return (given, record) => {
    const name = fold(given)
    if (name.startsWith(typed)) return name === typed ? 0 : 1
    if (name.includes(typed)) return 2
    const words = wordsOf(record)
    if (!parts.every((part) => startsWord(words, part) || startsWord(name, part))) return undefined
    return words.includes(typed) ? 3 : 4
  }
}
