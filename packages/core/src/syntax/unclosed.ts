import type {Construct, State, TokenizeContext} from 'micromark-util-types'

/**
 * Makes an inline construct give up for a whole paragraph once no closing character is left in it,
 * so that a run of openers costs no more than other text.
 */
export function needsCloser(closer: number, construct: Construct): Construct {
  /** Where the next closer is, by paragraph. */
  const closerAt = new WeakMap<TokenizeContext, number>()
  const never = Number.POSITIVE_INFINITY

  const findCloser: Construct = {
    partial: true,
    tokenize(effects, ok) {
      const next: State = (code) => {
        if (code === null || code === closer) {
          closerAt.set(this, code === null ? never : this.now().offset)
          return ok(code)
        }
        effects.consume(code)
        return next
      }
      effects.enter('data')
      return next
    }
  }

  return {
    ...construct,
    previous() {
      return closerAt.get(this) !== never
    },
    tokenize(effects, ok, nok) {
      const known = closerAt.get(this) ?? -1
      if (known === never) return nok
      const attempt: State = (code) =>
        closerAt.get(this) === never
          ? nok(code)
          : construct.tokenize.call(this, effects, ok, nok)(code)
      // Each look ends at the next closer, so together they read the paragraph once.
      return known >= this.now().offset ? attempt : effects.check(findCloser, attempt)
    }
  }
}
