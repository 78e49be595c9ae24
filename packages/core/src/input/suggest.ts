import leven from 'leven'

/** The candidate nearest to a mistyped word, if one is near enough to be what was meant. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  maxEdits = 2
): string | undefined {
  const typed = word.toLowerCase()
  let best: string | undefined
  let bound = Math.min(maxEdits, Math.floor((word.length + 1) / 3)) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bound) continue
    const distance = leven(typed, candidate.toLowerCase(), {maxDistance: bound})
    if (distance >= bound) continue
    best = candidate
    bound = distance
  }
  return best
}

/** The end of a message that offers the nearest candidate, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates)
  return match === undefined ? '' : `; did you mean \`${match}\`?`
}
