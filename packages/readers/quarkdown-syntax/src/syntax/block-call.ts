// A call alone on its line is a container, as a list item is: its body is the indented lines below.

import {limits} from '@remark-numbering/core/internal'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import type {Code, Construct, Effects, ParseContext, State, TokenType} from 'micromark-util-types'
import {parseHead} from '../read/head.js'
import {elements, type Shape, shapes} from '../read/names.js'
import {blankLine, headLines, indentedLine, lineAfterList, minIndent} from './look-ahead.js'

declare module 'micromark-util-types' {
  interface ContainerState {
    quarkdownCall?: {
      column: number
      shape: Shape | undefined
      lastHeadLine: number
      indent?: number
      lastKnownLine: number
    }
  }
}

/** What the container tells the flow tokenizer about lines. */
interface Lines {
  heads: Set<number>
  /** Lines that follow a body and are not in it. */
  afterBody: Set<number>
  /** How many bodies a line is in. */
  depths: Map<number, number>
}

const linesByParser = new WeakMap<ParseContext, Lines>()

function linesOf(parser: ParseContext): Lines {
  const lines = linesByParser.get(parser) ?? {
    heads: new Set(),
    afterBody: new Set(),
    depths: new Map()
  }
  linesByParser.set(parser, lines)
  return lines
}

/** Takes the rest of a line that is not empty as one token. */
function restOfLine(effects: Effects, type: TokenType, ok: State): State {
  const next: State = (code) => {
    if (code === null || markdownLineEnding(code)) {
      effects.exit(type)
      return ok(code)
    }
    effects.consume(code)
    return next
  }
  return (code) => {
    if (code === null || markdownLineEnding(code)) return ok(code)
    effects.enter(type)
    return next(code)
  }
}

const continuation: Construct = {
  tokenize(effects, ok, nok) {
    const call = this.containerState?.quarkdownCall
    const {line} = this.now()
    const lines = linesOf(this.parser)
    if (call && line <= call.lastHeadLine) return restOfLine(effects, 'quarkdownMoreHead', ok)
    if (!call || call.shape === 'leaf') return nok

    let indent = 0
    const blank: State = (code) => {
      const remember = (found: number): void => {
        call.lastKnownLine = found
      }
      return line < call.lastKnownLine
        ? prefix(code)
        : effects.check(indentedLine(call.column, remember), prefix, nok)(code)
    }
    const prefix: State = (code) => {
      if (markdownSpace(code) && indent !== call.indent) {
        if (indent++ === 0) effects.enter('quarkdownIndent')
        effects.consume(code)
        return prefix
      }
      if (indent > 0) effects.exit('quarkdownIndent')
      if (code === null || markdownLineEnding(code) || markdownSpace(code) || indent >= minIndent)
        return inBody(code)
      lines.afterBody.add(line)
      return nok(code)
    }
    const inBody: State = (code) => {
      if (code !== null && !markdownLineEnding(code)) call.indent ??= indent
      lines.depths.set(line, (lines.depths.get(line) ?? 0) + 1)
      return (call.shape === 'verbatim' ? restOfLine(effects, 'quarkdownVerbatim', ok) : ok)(code)
    }
    return effects.check(blankLine, blank, prefix)
  }
}

/** It takes only the dot. `headOrBodyEnd` takes the rest, or the line would count as blank. */
export const blockCall: Construct = {
  name: 'quarkdownBlockCall',
  continuation,
  exit(effects) {
    effects.exit('quarkdownBlockCall')
  },
  tokenize(effects, ok, nok) {
    const {line, column} = this.now()
    const lines = linesOf(this.parser)
    if ((lines.depths.get(line) ?? 0) >= limits.blockNesting) return nok
    let source = ''
    let lastHeadLine = line
    let shape: Shape | undefined

    const decide: State = (code) => {
      const call = parseHead(source)
      shape = call && shapes.get(call.name)
      // A chain stays text, and is reported as an inline call.
      if (!call || call.chained || shape === 'inline') return nok(code)
      if (shape === 'data') {
        const endsList = (after: number): void => void lines.afterBody.add(after)
        return effects.check(lineAfterList(column, endsList), open)(code)
      }
      const hasArguments = source.includes('{')
      if (shape === 'leaf' || (hasArguments && elements.has(call.name))) return open(code)
      // A wrapped line of prose may be a lone `.NET`; only a call with arguments ends a paragraph.
      if (this.interrupt && !hasArguments && shape !== 'verbatim') return nok(code)
      return effects.check(indentedLine(column), open, nok)(code)
    }
    const open: State = (code: Code) => {
      if (this.containerState)
        this.containerState.quarkdownCall = {column, shape, lastHeadLine, lastKnownLine: line}
      lines.heads.add(line)
      effects.enter('quarkdownBlockCall', {_container: true})
      effects.enter('quarkdownMarker')
      effects.consume(code)
      effects.exit('quarkdownMarker')
      return ok
    }
    const remember = (read: string, last: number): void => {
      source = read
      lastHeadLine = last
    }
    return effects.check(headLines(remember), decide)
  }
}

/** Takes the rest of a call's first line, and keeps a body's paragraph from running on lazily. */
export const headOrBodyEnd: Construct = {
  tokenize(effects, ok, nok) {
    const {line} = this.now()
    const lines = linesOf(this.parser)
    if (this.interrupt && lines.afterBody.has(line)) return ok
    return lines.heads.has(line) ? restOfLine(effects, 'quarkdownHead', ok) : nok
  }
}
