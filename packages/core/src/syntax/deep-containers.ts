// The parser's time grows with the square of the depth of quotes and lists. Past a limit, the rest
// of a line is text.
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import type {Construct, Extension, State, TokenizeContext} from 'micromark-util-types'
import {limits} from '../limits.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingTooDeep: 'numberingTooDeep'
  }
}

/** Each container around a line starts it with one of these tokens. */
const containerMark =
  /^(?:blockQuotePrefix|listItem(?:Prefix|Indent)|gfmFootnoteDefinition(?:Marker|Indent))$/

function isTooDeep({now, events}: TokenizeContext): boolean {
  const {line, column} = now()
  // A tab is one column here, and continues at most two items.
  if (column < limits.containerDepth / 2) return false
  const onLine = events.slice(events.findLastIndex(([, {start}]) => start.line < line) + 1)
  const marks = onLine.filter(([kind, {type}]) => kind === 'enter' && containerMark.test(type))
  return marks.length >= limits.containerDepth
}

const tooDeep: Construct = {
  tokenize(effects, ok, nok) {
    const rest: State = (code) => {
      // Line endings have the codes below -2.
      if (code === null || code < -2) {
        effects.exit('numberingTooDeep')
        return ok(code)
      }
      effects.consume(code)
      return rest
    }
    return (code) => {
      if (!isTooDeep(this)) return nok(code)
      effects.enter('numberingTooDeep')
      return rest(code)
    }
  },
  continuation: {tokenize: (_effects, _ok, nok) => nok},
  exit: () => undefined
}

export const deepContainers: Extension = {
  document: Object.fromEntries(
    Array.from('>*+-[0123456789', (mark) => [mark.charCodeAt(0), tooDeep])
  )
}

export const deepContainersFromMarkdown: FromMarkdownExtension = {
  enter: {
    numberingTooDeep(token) {
      const value = this.sliceSerialize(token)
      this.enter({type: 'paragraph', children: [{type: 'text', value}]}, token)
      this.exit(token)
    }
  }
}
