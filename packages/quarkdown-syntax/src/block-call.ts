import {limitNesting} from '@remark-numbering/core/internal'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import type {Code, Construct, State, Token} from 'micromark-util-types'
import {parseHead} from './head.js'
import {shapes} from './names.js'

const minIndent = 2

/** Looks past blank lines for an indented one that is still in the same quote or list item. */
const indentedLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    let indent = 0
    const next: State = (code) => {
      if (markdownLineEnding(code)) indent = 0
      else if (markdownSpace(code)) indent++
      else return code !== null && indent >= minIndent ? ok(code) : nok(code)
      effects.consume(code)
      return markdownLineEnding(code) ? lineStart : next
    }
    const lineStart: State = (code) => (this.parser.lazy[this.now().line] ? nok(code) : next(code))
    effects.enter('quarkdownGap')
    return next
  }
}

/** A call alone on its line, with the indented lines under it as a document of their own. */
export const blockCall: Construct = limitNesting({
  name: 'quarkdownBlockCall',
  concrete: true,
  tokenize(effects, ok, nok) {
    let source = ''
    let bodyIndent: number | undefined
    let indent = 0
    let chunk: Token | undefined
    /** The lines up to here are known to be in the body, so blank ones need no look-ahead. */
    let isBlankRun = false

    const head: State = (code) => {
      if (code !== null && !markdownLineEnding(code)) {
        source += code < 0 ? ' ' : String.fromCharCode(code)
        effects.consume(code)
        return head
      }
      const call = parseHead(source)
      const shape = call && shapes.get(call.name)
      // A chain stays text, and is reported as an inline call.
      if (!call || call.chained || shape === 'inline') return nok(code)
      effects.exit('quarkdownHead')
      const standsAlone = shape === 'leaf' || shape === 'data'
      if (shape === 'leaf' || (this.interrupt && standsAlone)) return end(code)
      // A wrapped line of prose may be a lone `.NET`; only a call with arguments ends a paragraph.
      if (this.interrupt)
        return source.includes('{') ? effects.check(indentedLine, end, nok)(code) : nok(code)
      return effects.check(indentedLine, headEnd, standsAlone ? end : nok)(code)
    }
    const headEnd: State = (code) => {
      effects.enter('quarkdownGap')
      effects.consume(code)
      effects.exit('quarkdownGap')
      isBlankRun = true
      return lineStart
    }
    const lineStart: State = (code) => {
      indent = 0
      if (!markdownSpace(code)) return contentStart(code)
      effects.enter('linePrefix')
      return prefix(code)
    }
    const prefix: State = (code) => {
      if (markdownSpace(code) && indent !== bodyIndent) {
        indent++
        effects.consume(code)
        return prefix
      }
      effects.exit('linePrefix')
      return contentStart(code)
    }
    const contentStart: State = (code) => {
      if (!markdownLineEnding(code)) bodyIndent ??= indent
      const next = effects.enter('chunkDocument', {contentType: 'document', previous: chunk})
      if (chunk) chunk.next = next
      chunk = next
      return content(code)
    }
    const content: State = (code) => {
      if (code === null) return bodyEnd(code)
      if (markdownLineEnding(code))
        return isBlankRun ? lineEnd(code) : effects.check(indentedLine, lineEnd, bodyEnd)(code)
      if (!markdownSpace(code)) isBlankRun = false
      effects.consume(code)
      return content
    }
    const closeChunk = (): void => {
      // The body's own containers mark lines as lazy in the same table.
      this.parser.lazy[effects.exit('chunkDocument').start.line] = false
    }
    const lineEnd: State = (code) => {
      effects.consume(code)
      closeChunk()
      isBlankRun = true
      return lineStart
    }
    const bodyEnd: State = (code) => {
      closeChunk()
      return end(code)
    }
    const end: State = (code: Code) => {
      effects.exit('quarkdownBlockCall')
      return ok(code)
    }

    effects.enter('quarkdownBlockCall')
    effects.enter('quarkdownHead')
    return head
  }
})
