import {codes} from 'micromark-util-symbol'
import type {Construct, Effects, State} from 'micromark-util-types'
import {limits} from '../limits.js'

/**
 * Makes an inline directive give its attributes up once they run past those of a few others.
 * Unclosed ones are otherwise read to the paragraph's end, once for each directive in it.
 */
export function limitAttributes(directive: Construct): Construct {
  return {
    ...directive,
    tokenize(effects, ok, nok) {
      const attempt: Effects['attempt'] = (part, then, otherwise) => (code) =>
        effects.attempt(
          code === codes.leftCurlyBrace ? withFewOpenings(part as Construct) : part,
          then,
          otherwise
        )(code)
      return directive.tokenize.call(this, {...effects, attempt}, ok, nok)
    }
  }
}

function withFewOpenings(attributes: Construct): Construct {
  return {
    ...attributes,
    tokenize(effects, ok, nok) {
      let others = -1
      let state: State | undefined = attributes.tokenize.call(
        this,
        effects,
        () => ok,
        () => nok
      )
      const watch: State = (code) => {
        const opens = code === codes.leftCurlyBrace && this.previous === codes.rightSquareBracket
        if (opens && ++others > limits.attributeOpenings) return nok(code)
        state = state?.(code)
        return state === ok || state === nok ? state(code) : watch
      }
      return watch
    }
  }
}
