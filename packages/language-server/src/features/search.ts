/** Ranks a target for what was typed, lowest first. Nothing, if it does not match. */
type Rank = (id: string, words: string) => number | undefined

const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '').replaceAll('\u00a0', ' ')

/** Many scripts have no spaces, so only a Latin letter before it keeps a part from starting a word. */
function startsWord(text: string, part: string): boolean {
  let at = text.indexOf(part)
  while (at > 0 && part && /[a-z]/.test(text.charAt(at - 1))) at = text.indexOf(part, at + 1)
  return at >= 0
}

/** An id that starts with the query comes first, then one that has it, then a label or title with all its words. */
export function matcherOf(query: string): Rank {
  const typed = fold(query.trim())
  const parts = typed.split(/[\s:_-]+/)
  return (id, words) => {
    const name = fold(id)
    if (name.startsWith(typed)) return name === typed ? 0 : 1
    if (name.includes(typed)) return 2
    const all = `${name} ${fold(words)}`
    if (!parts.every((part) => startsWord(all, part))) return undefined
    return all.includes(typed) ? 3 : 4
  }
}
