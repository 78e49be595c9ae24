import type {Code, Construct, TokenizeContext} from 'micromark-util-types'

/** Judges the text up to the next tab, null character or line ending, and that character. */
type Peek = (ahead: string, next: Code) => boolean

/**
 * Tries an inline construct only where the text ahead may be its syntax. A failed attempt is slow,
 * and it splits the text, whose pieces the parser then joins in quadratic time.
 */
export function onlyWhere(mayStart: Peek, construct: Construct): Construct {
  const isWorthTrying = (context: TokenizeContext): boolean => {
    const start = context.now()
    const end = {...start, _index: start._index + 2, _bufferIndex: -1}
    const [ahead, next = null] = context.sliceStream({start, end})
    // If a parser holds its text in another way, the construct decides alone.
    return typeof ahead !== 'string' || typeof next === 'string' || mayStart(ahead, next)
  }
  return {
    ...construct,
    previous(code) {
      return (construct.previous?.call(this, code) ?? true) && isWorthTrying(this)
    },
    tokenize(effects, ok, nok) {
      return isWorthTrying(this) ? construct.tokenize.call(this, effects, ok, nok) : nok
    }
  }
}
