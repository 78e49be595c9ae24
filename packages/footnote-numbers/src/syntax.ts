import {onlyWhere, type Syntax} from '@remark-numbering/core'
import type {Parent, PhrasingContent} from 'mdast'
import {gfmFootnoteToMarkdown} from 'mdast-util-gfm-footnote'
import type {Handle} from 'mdast-util-to-markdown'
import {markdownLineEnding, markdownLineEndingOrSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State, Token} from 'micromark-util-types'

/** `[^: text]` or `[^name: text]`. */
export interface NumberingFootnote extends Parent {
  type: 'numberingFootnote'
  label: string
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    numberingFootnote: NumberingFootnote
  }
  interface RootContentMap {
    numberingFootnote: NumberingFootnote
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingFootnote: 'numberingFootnote'
    numberingFootnoteMarker: 'numberingFootnoteMarker'
    numberingFootnoteOpening: 'numberingFootnoteOpening'
  }
}

/** It bounds how far an unclosed note is read, so a page full of `[^: ` takes linear time. */
const maxOpenBrackets = 8

/** Code or math on one line, in which brackets need not be balanced. */
const verbatim: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    let marker: Code
    let openingSize = 0
    let size = 0
    const opening: State = (code) => {
      marker ??= code
      if (code !== marker) return inside(code)
      openingSize++
      effects.consume(code)
      return opening
    }
    const inside: State = (code) => {
      if (code !== marker && size === openingSize) return ok(code)
      if (code === null || markdownLineEnding(code)) return nok(code)
      size = code === marker ? size + 1 : 0
      effects.consume(code)
      return inside
    }
    return opening
  }
}

/** GFM's `[^label]`, whose label may hold a colon. */
const definedCall: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const {gfmFootnotes = []} = this.parser as {gfmFootnotes?: string[]}
    let typed = ''
    const next: State = (code) => {
      if (code === codes.rightSquareBracket)
        return (gfmFootnotes.includes(typed.slice(2).toLowerCase().toUpperCase()) ? ok : nok)(code)
      if (code === null || markdownLineEndingOrSpace(code)) return nok(code)
      if (code === codes.leftSquareBracket && typed) return nok(code)
      typed += String.fromCharCode(code)
      effects.consume(code)
      return next
    }
    return next
  }
}

const inlineFootnote: Construct = {
  name: 'numberingFootnote',
  tokenize(effects, ok, nok) {
    const hasMath = Boolean(this.parser.constructs.text[codes.dollarSign])
    // Another syntax may turn off the rule that a space follows the colon.
    const needsGap = !this.parser.constructs.disable.null?.includes('numberingFootnoteGap')
    let open = 0
    let chunk: Token | undefined
    const consume = (code: Code, next: State): State => {
      effects.consume(code)
      return next
    }

    const start: State = (code) =>
      consume(code, (next) => (next === codes.caret ? consume(next, name) : nok(next)))
    const name: State = (code) => {
      if (code === null || code === codes.leftSquareBracket || code === codes.rightSquareBracket)
        return nok(code)
      if (code === codes.colon && !needsGap) return consume(code, gap)
      if (!markdownLineEndingOrSpace(code)) return consume(code, name)
      return this.previous === codes.colon ? gap(code) : nok(code)
    }
    const gap: State = (code) => {
      if (markdownLineEndingOrSpace(code)) return consume(code, gap)
      if (code === codes.rightSquareBracket) return nok(code)
      effects.exit('numberingFootnoteOpening')
      return lineStart(code)
    }
    const lineStart: State = (code) => {
      if (code === codes.rightSquareBracket && open === 0) return end(code)
      const next = effects.enter('chunkText', {contentType: 'text', previous: chunk})
      if (chunk) chunk.next = next
      chunk = next
      return content(code)
    }
    const content: State = (code) => {
      if (code === null || (code === codes.leftSquareBracket && ++open > maxOpenBrackets))
        return nok(code)
      if (code === codes.rightSquareBracket && open-- === 0) {
        effects.exit('chunkText')
        return end(code)
      }
      const opensVerbatim =
        (code === codes.graveAccent || (code === codes.dollarSign && hasMath)) &&
        this.previous !== code
      if (opensVerbatim)
        return effects.attempt(verbatim, content, (next) => consume(next, content))(code)
      effects.consume(code)
      if (!markdownLineEnding(code)) return code === codes.backslash ? escaped : content
      effects.exit('chunkText')
      return lineStart
    }
    const escaped: State = (code) =>
      code === null || markdownLineEnding(code) ? content(code) : consume(code, content)
    const end: State = (code) => {
      effects.enter('numberingFootnoteMarker')
      effects.consume(code)
      effects.exit('numberingFootnoteMarker')
      effects.exit('numberingFootnote')
      return ok
    }

    effects.enter('numberingFootnote')
    effects.enter('numberingFootnoteOpening')
    return needsGap ? start : effects.check(definedCall, nok, start)
  }
}

const opensNote = (ahead: string): boolean => /^\[\^[^ [\]]*(?::|$)/.test(ahead)

const numberingFootnote: Handle = (node: NumberingFootnote, _parent, state, info) =>
  `[^${node.label}: ${state.containerPhrasing(node, {...info, before: ' ', after: ']'})}]`

export const syntax: Syntax = {
  marks: {text: /\[\^[^\s[\]]*:/},
  micromark: {text: {[codes.leftSquareBracket]: onlyWhere(opensNote, inlineFootnote)}},
  fromMarkdown: {
    canContainEols: ['numberingFootnote'],
    enter: {
      numberingFootnote(token) {
        this.enter({type: 'numberingFootnote', label: '', children: []}, token)
      }
    },
    exit: {
      numberingFootnoteOpening(token) {
        const node = this.stack.at(-1) as NumberingFootnote
        node.label = this.sliceSerialize(token).trimEnd().slice(2, -1)
      },
      numberingFootnote(token) {
        this.exit(token)
      }
    }
  },
  toMarkdown: {
    // Inline notes become GFM's nodes, also in a pipeline without GFM.
    handlers: {
      ...gfmFootnoteToMarkdown().handlers,
      numberingFootnote: Object.assign(numberingFootnote, {peek: () => '['})
    }
  }
}
