import {onlyWhere, type Syntax} from '@remark-numbering/core'
import type {Literal} from 'mdast'
import type {TextDirective} from 'mdast-util-directive'
import {codes} from 'micromark-util-symbol'
import type {Construct, State} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingNumber: 'numberingNumber'
  }
}

/** Stands for "Proof of Theorem 2" in a title. Its `value` is the block's name alone. */
interface NumberingOf extends Literal {
  type: 'numberingOf'
}

/** Stands for the block's whole head in a list. Its `value` is the block's name too. */
interface NumberingHead extends Literal {
  type: 'numberingHead'
  /** The block's title as plain text. */
  typed: string
}

/** Stands for the number of a `:numbered`. */
interface NumberingInline extends Literal {
  type: 'numberingInline'
  key: string
  /** The `fallbackId` of its target, by which other pages find that. */
  name: string
}

interface Placeholders {
  numberingOf: NumberingOf
  numberingHead: NumberingHead
  numberingInline: NumberingInline
}

declare module 'mdast' {
  interface PhrasingContentMap extends Placeholders {}
  interface RootContentMap extends Placeholders {}
  interface Data {
    /** A reader of another syntax has this block named and counted by another term. */
    numberingTerm?: string
    /** What a numbered block asks of the lists in it. The plugin for lists reads it. */
    numberingLists?: {format: string | undefined; areLines: boolean}
  }
}

const word = ':number'

/** A text directive may be followed by neither a colon nor a letter; `:number` may, if uncased. */
const number: Construct = {
  name: 'numberingNumber',
  previous: (code) => code !== codes.colon,
  tokenize(effects, ok, nok) {
    if (this.previous === codes.colon) return nok
    let index = 0
    const inside: State = (code) => {
      if (index < word.length) {
        if (code !== word.charCodeAt(index++)) return nok(code)
        effects.consume(code)
        return inside
      }
      if (code !== null && code > 0 && /[\p{Ll}\p{Lu}\d]/u.test(String.fromCharCode(code)))
        return nok(code)
      effects.exit('numberingNumber')
      return ok(code)
    }
    effects.enter('numberingNumber')
    return inside
  }
}

export function syntax(blockSelectors: Iterable<string>, givesBack: string[]): Syntax {
  const readsNumber = !givesBack.includes('number')
  return {
    marks: {text: /:number/},
    givesBack,
    directives: {
      ':numbered': 'key',
      ':::numbered': 'key',
      ...Object.fromEntries(Array.from(blockSelectors, (selector) => [selector, 'title']))
    },
    micromark: {
      text: {[codes.colon]: onlyWhere((ahead) => readsNumber && ahead.startsWith(word), number)}
    },
    fromMarkdown: {
      enter: {
        numberingNumber(token) {
          // With a value it reads as typed wherever nothing resolves it, as in an image's text.
          const node: TextDirective & {value: string} = {
            type: 'textDirective',
            name: 'number',
            attributes: {},
            children: [],
            value: word
          }
          this.enter(node, token)
          this.exit(token)
        }
      }
    },
    rewrite: {
      // The general way would put `[]` between `:number` and a colon.
      textDirective:
        (serialize) =>
        (node, ...rest) =>
          node.value ?? serialize(node, ...rest)
    },
    toMarkdown: {unsafe: [{character: ':', after: 'number', inConstruct: 'phrasing'}]}
  }
}
