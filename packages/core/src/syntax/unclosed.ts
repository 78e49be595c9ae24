import type {Construct, State, TokenizeContext} from 'micromark-util-types'

/** Ordinary paragraphs stay below this, and never pay for the look-ahead. */
const freeAttempts = 20
const never = Number.POSITIVE_INFINITY

/**
 * Makes an inline construct give up for a whole paragraph once its closing character is no longer
 * ahead. Each attempt splits the text, and the parser joins the pieces in quadratic time.
 */
export function needsCloser(closer: number, construct: Construct): Construct {
  const paragraphs = new WeakMap<TokenizeContext, {attempts: number; closerAt: number}>()

  function findCloser(found: (offset: number) => void): Construct {
    return {
      partial: true,
      tokenize(effects, ok) {
        const next: State = (code) => {
          if (code === null || code === closer) {
            found(code === null ? never : this.now().offset)
            return ok(code)
          }
          effects.consume(code)
          return next
        }
        effects.enter('data')
        return next
      }
    }
  }

  return {
    ...construct,
    previous(code) {
      return (
        paragraphs.get(this)?.closerAt !== never && (construct.previous?.call(this, code) ?? true)
      )
    },
    tokenize(effects, ok, nok) {
      const paragraph = paragraphs.get(this) ?? {attempts: 0, closerAt: -1}
      paragraphs.set(this, paragraph)
      const attempt: State = (code) =>
        paragraph.closerAt === never
          ? nok(code)
          : construct.tokenize.call(this, effects, ok, nok)(code)
      if (++paragraph.attempts <= freeAttempts || paragraph.closerAt >= this.now().offset)
        return attempt
      // Each look ends at the next closer, so together they read the paragraph once.
      const remember = (offset: number): void => {
        paragraph.closerAt = offset
      }
      return effects.check(findCloser(remember), attempt)
    }
  }
}
