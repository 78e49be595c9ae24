// Shares a format's fixed text out among its levels, so that each can stand without the others.

/** The fixed text around one counter. */
export interface Frame {
  /** All that stands between the previous counter and this one. */
  before: string
  /** The same without what belongs to the previous level: `第` of `章第`. */
  gap: string
  /** The brackets that are open at the counter. */
  brackets: string
  /** What opens this level's part when it is shown alone: `(` in `1(a)`. */
  opening: string
  /** What ends a number that is cut after this level. */
  closing: string
}

const openers = '([{（【〔「〈'
const closers = ')]}）】〕」〉'
const word = /[\p{L}§¶]/u
/** A unit such as `章` follows its counter. `第` and `제` lead the next one, and `之` joins two. */
const unit = /^ ?(?:(?![第제之])[\p{sc=Han}\p{sc=Hangul}])+/u

/** Whether a number's fixed text names it, as that of `Step 1`, `§ 1` and `第1章` does. */
export function hasName(fixedText: string): boolean {
  return /\p{L}{3}|[§¶\p{sc=Hangul}]|(?!之)\p{sc=Han}/u.test(fixedText)
}

/** The same for a whole number, in which letters may also be counters. */
export function namesItself(number: string): boolean {
  return /\p{L}{2}\.?\s|[§¶第제]/u.test(number)
}

export function isOpener(sign: string): boolean {
  return sign !== '' && openers.includes(sign)
}

export function isCloser(sign: string): boolean {
  return sign !== '' && closers.includes(sign)
}

/**
 * `texts` has the fixed text before each counter, and then the suffix. `countsLikeLast` tells
 * whether a counter has the style of the last one.
 */
export function framesOf(
  texts: readonly string[],
  countsLikeLast: (index: number) => boolean
): Frame[] {
  const [lead = ''] = texts
  const suffix = texts.at(-1) ?? ''
  const open = openBrackets(texts)
  const openAtEnd = open.at(-1) ?? []
  const wordsFollow = word.test(suffix) && !word.test(lead)
  const isOneNumber = (from: number): boolean =>
    texts.slice(from + 1, -1).every((text) => /^[-–./:]$/.test(text))

  /** The start of the text after a counter, as far as it is that level's own word or bracket. */
  function ownEnd(index: number): string {
    const text = texts[index + 1] ?? ''
    const own = unit.exec(text) ?? (wordsFollow ? /^.*[\p{L}\p{M}§¶]\.?/u.exec(text) : null)
    if (own) return own[0]
    // In `1.a)` each level has a mark of its own, whereas `1.1)` is one number in a bracket.
    const isMarked = isCloser(suffix.charAt(0)) && openAtEnd.length === 0 && !countsLikeLast(index)
    if (isMarked && text.trimEnd() === '.' && isOneNumber(index + 1)) return '.'
    return text.slice(0, [...text].findLastIndex(isCloser) + 1)
  }

  function closing(index: number, own: string): string {
    const closedInOwn = [...own].filter(isCloser).length
    const stillOpen = open[index]?.slice(0, -closedInOwn || undefined) ?? []
    const closedEarly = stillOpen.filter((bracket) => !openAtEnd.includes(bracket))
    // The word that ends `第1.1条` belongs to the one that starts it.
    const shared = own || !word.test(lead) ? suffix.replace(/ ?[\p{L}§¶].*/u, '') : suffix
    const deeper = [...openAtEnd]
    const rest = [...shared].filter((sign) => {
      const bracket = closerOf(deeper.at(-1)) === sign ? deeper.pop() : undefined
      if (bracket) return stillOpen.includes(bracket)
      if (isCloser(sign)) return isOneNumber(index) && !own
      // After an end of its own, a level takes only a mark that follows the whole: `1(a)(i).`
      return !own || deeper.length < openAtEnd.length
    })
    return own + closedEarly.reverse().map(closerOf).join('') + rest.join('')
  }

  const ends = open.map((_, index) => (index === open.length - 1 ? suffix : ownEnd(index)))
  return open.map((list, index): Frame => {
    const before = texts[index] ?? ''
    const gap = before.slice(ends[index - 1]?.length ?? 0)
    const brackets = list.map(({sign}) => sign).join('')
    const own = ends[index] ?? ''
    const ownWord = hasName(gap) || /\p{L}{2}/u.test(gap) ? gap.slice(gap.search(word)) : ''
    return {
      before,
      gap,
      brackets,
      opening: index === 0 ? before : brackets + withoutOpeners(ownWord),
      closing: index === open.length - 1 ? own : closing(index, own)
    }
  })
}

export function withoutOpeners(text: string): string {
  return [...text].filter((sign) => !isOpener(sign)).join('')
}

/** An object, so that two brackets of one shape can be told apart. */
interface Bracket {
  sign: string
}

function closerOf(bracket: Bracket | undefined): string {
  return bracket ? closers.charAt(openers.indexOf(bracket.sign)) : ''
}

/** The brackets that are open at each counter, the outermost first. */
function openBrackets(texts: readonly string[]): Bracket[][] {
  const open: Bracket[] = []
  return texts.slice(0, -1).map((text) => {
    for (const sign of text) {
      if (isOpener(sign)) open.push({sign})
      else if (closerOf(open.at(-1)) === sign) open.pop()
    }
    return [...open]
  })
}
