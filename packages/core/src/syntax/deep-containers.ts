// The parser's time grows with the square of the depth of quotes and lists. Past a limit, the rest
// of a line is text.
import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Construct, Extension, State, TokenizeContext} from 'micromark-util-types'
import {limits} from '../limits.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingTooDeep: 'numberingTooDeep'
  }
}

declare module 'mdast' {
  interface ParagraphData {
    numberingTooDeep?: boolean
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

/**
 * Passes for too many equal bullets that are no rule. The parser would try the whole line as a rule
 * at each of them, so these are cut at the first.
 */
const manyBullets: Construct = {
  partial: true,
  tokenize: (effects, ok, nok) => (bullet) => {
    let [count, last] = [0, bullet]
    const next: State = (code) => {
      if (code === null || markdownLineEnding(code)) return nok(code)
      if (code !== bullet && !markdownSpace(code))
        return count < limits.containerDepth ? nok(code) : ok(code)
      if (last === bullet && markdownSpace(code)) count++
      last = code
      effects.consume(code)
      return next
    }
    effects.enter('numberingTooDeep')
    return next(bullet)
  }
}

const tooDeep: Construct = {
  tokenize(effects, ok, nok) {
    const rest: State = (code) => {
      if (code === null || markdownLineEnding(code)) {
        effects.exit('numberingTooDeep')
        return ok(code)
      }
      effects.consume(code)
      return rest
    }
    const start: State = (code) => {
      effects.enter('numberingTooDeep')
      return rest(code)
    }
    return (code) => {
      if (isTooDeep(this)) return start(code)
      return code === codes.asterisk || code === codes.dash
        ? effects.check(manyBullets, start, nok)(code)
        : nok(code)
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
      this.enter(
        {type: 'paragraph', data: {numberingTooDeep: true}, children: [{type: 'text', value}]},
        token
      )
      this.exit(token)
    }
  }
}
