import type {Syntax} from '@remark-numbering/core'
import type {Heading} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State} from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingDecorativeMarker: 'numberingDecorativeMarker'
  }
}

declare module 'mdast' {
  interface HeadingData {
    /** Written `##! Title`. */
    numberingDecorative?: boolean
    /** A reader of another syntax has it counted apart from the outline, as `parts`. */
    numberingKey?: string
  }
  interface Data {
    /** A reader of another syntax made this block, and the headings in it are the page's. */
    numberingTransparent?: boolean
  }
}

const isLineEnd = (code: Code): boolean => code === null || markdownLineEnding(code)

/** The optional `##` and spaces that end a heading's line. */
const closing: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const repeat = (test: (code: Code) => boolean, next: State): State =>
      function again(code) {
        if (!test(code)) return next(code)
        effects.consume(code)
        return again
      }
    const end: State = (code) => {
      effects.exit('whitespace')
      return isLineEnd(code) ? ok(code) : nok(code)
    }
    effects.enter('whitespace')
    return repeat(
      markdownSpace,
      repeat((code) => code === codes.numberSign, repeat(markdownSpace, end))
    )
  }
}

/** `##! Title`. It yields the tokens of an ordinary heading, and one for the `!`. */
const decorativeHeading: Construct = {
  name: 'numberingDecorativeHeading',
  tokenize(effects, ok, nok) {
    let depth = 0
    const sequence: State = (code) => {
      if (code === codes.numberSign && depth++ < 6) {
        effects.consume(code)
        return sequence
      }
      if (code !== codes.exclamationMark) return nok(code)
      effects.exit('atxHeadingSequence')
      effects.enter('numberingDecorativeMarker')
      effects.consume(code)
      return (next) => (markdownSpace(next) ? gap(next) : nok(next))
    }
    const gap: State = (code) => {
      if (markdownSpace(code)) {
        effects.consume(code)
        return gap
      }
      if (isLineEnd(code)) return nok(code)
      effects.exit('numberingDecorativeMarker')
      effects.enter('chunkText', {contentType: 'text'})
      return title(code)
    }
    const title: State = (code) => {
      if (isLineEnd(code)) return afterTitle(code)
      if (markdownSpace(code) && !markdownSpace(this.previous))
        return effects.check(closing, afterTitle, inTitle)(code)
      return inTitle(code)
    }
    const inTitle: State = (code) => {
      effects.consume(code)
      return title
    }
    const afterTitle: State = (code) => {
      effects.exit('chunkText')
      return isLineEnd(code) ? end(code) : effects.attempt(closing, end)(code)
    }
    const end: State = (code) => {
      effects.exit('atxHeading')
      return ok(code)
    }
    effects.enter('atxHeading')
    effects.enter('atxHeadingSequence')
    return sequence
  }
}

const heading =
  (serialize: Handle): Handle =>
  (node: Heading, parent, state, info) => {
    if (!node.data?.numberingDecorative) return serialize(node, parent, state, info)
    const {options} = state
    state.options = {...options, setext: false}
    const line = serialize(node, parent, state, info)
    state.options = options
    return line.replace(/^#+/, '$&!')
  }

export const syntax: Syntax = {
  marks: {text: /#!/},
  directives: {'::appendix': 'title'},
  micromark: {flow: {[codes.numberSign]: decorativeHeading}},
  fromMarkdown: {
    exit: {
      numberingDecorativeMarker() {
        const node = this.stack.at(-1) as Heading
        node.data = {numberingDecorative: true}
      }
    }
  },
  rewrite: {heading}
}
