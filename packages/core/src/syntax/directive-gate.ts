import {directive} from 'micromark-extension-directive'
import {unicodePunctuation, unicodeWhitespace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension, State} from 'micromark-util-types'
import {limitAttributes} from './attributes.js'
import {limitNesting} from './nesting.js'
import {onlyWhere} from './peek.js'

/** Directive syntax for the given names only, so that `10:30` and `std::vector` stay text. */
export function gatedDirectives(selectors: ReadonlySet<string>): Extension {
  const {text, flow} = directive()
  const [inline] = [text?.[codes.colon]].flat() as [Construct]
  const [container, leaf] = [flow?.[codes.colon]].flat() as [Construct, Construct]
  const opensInline = (ahead: string): boolean =>
    selectors.has(/^:[^\s:[]+(?=\[[^[\]\\]*(?:[\]\\]|$))/.exec(ahead)?.[0] ?? '')
  return {
    text: {
      [codes.colon]: onlyWhere(opensInline, gate(limitAttributes(inline), knownName(selectors, 1)))
    },
    flow: {
      [codes.colon]: [
        limitNesting(gate(container, knownName(selectors, 3))),
        gate(leaf, knownName(selectors, 2))
      ]
    }
  }
}

function gate(construct: Construct, lookAhead: Construct): Construct {
  return {
    ...construct,
    name: 'numberingDirective',
    tokenize(effects, ok, nok) {
      return effects.check(
        lookAhead,
        (code) => construct.tokenize.call(this, effects, ok, nok)(code),
        nok
      )
    }
  }
}

/** Looks ahead for colons and a known name. An inline directive also needs a label. */
function knownName(selectors: ReadonlySet<string>, colons: number): Construct {
  const longest = Math.max(...Array.from(selectors, (selector) => selector.length))
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let selector = ':'.repeat(colons)
      const sequence: State = (code) => {
        if (code !== codes.colon) return name(code)
        effects.consume(code)
        return sequence
      }
      const name: State = (code) => {
        if (code !== null && isNameCharacter(code) && selector.length <= longest) {
          selector += String.fromCharCode(code)
          effects.consume(code)
          return name
        }
        if (!selectors.has(selector)) return nok(code)
        if (colons > 1) return ok(code)
        if (code !== codes.leftSquareBracket) return nok(code)
        effects.consume(code)
        return labelStart
      }
      const labelStart: State = (code) =>
        code === codes.rightSquareBracket ? nok(code) : label(code)
      const label: State = (code) => {
        if (code === null || code === codes.leftSquareBracket) return nok(code)
        if (code === codes.rightSquareBracket) return ok(code)
        effects.consume(code)
        return code === codes.backslash ? escaped : label
      }
      const escaped: State = (code) => {
        if (code === null) return nok(code)
        effects.consume(code)
        return label
      }
      effects.enter('data')
      return sequence
    }
  }
}

function isNameCharacter(code: number): boolean {
  return (
    code === codes.dash ||
    code === codes.underscore ||
    (code > 0 && !unicodePunctuation(code) && !unicodeWhitespace(code))
  )
}
