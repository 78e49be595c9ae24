// A call alone on its line is a container, as a list item is: its body is the indented lines below.

import {limits} from '@remark-numbering/core/internal'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, ParseContext, State} from 'micromark-util-types'
import {parseHead} from './head.js'
import {shapes} from './names.js'

declare module 'micromark-util-types' {
  interface ContainerState {
    quarkdownCall?: {column: number; takesBody: boolean; indent?: number; lastKnownLine: number}
  }
}

const minIndent = 2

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

/** Looks past this line and blank ones for a line indented beyond a column. */
function indentedLine(column: number, onFound?: (line: number) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let at = 0
      const next: State = (code) => {
        if (code === null) return nok(code)
        if (markdownLineEnding(code)) at = 1
        else if (at > 0 && !markdownSpace(code) && !(code === codes.greaterThan && at < column)) {
          if (at < column + minIndent) return nok(code)
          onFound?.(this.now().line)
          return ok(code)
        } else if (at > 0) at++
        effects.consume(code)
        return next
      }
      effects.enter('quarkdownIndent')
      return next
    }
  }
}

/** Looks ahead for a line that is one call, and tells what it read. */
function headLine(onRead: (source: string) => void): Construct {
  return {
    partial: true,
    tokenize(effects, ok) {
      let source = ''
      const next: State = (code) => {
        if (code === null || markdownLineEnding(code)) {
          onRead(source)
          return ok(code)
        }
        source += code < 0 ? ' ' : String.fromCharCode(code)
        effects.consume(code)
        return next
      }
      effects.enter('quarkdownHead')
      return next
    }
  }
}

const blankLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    const next: State = (code) => {
      if (!markdownSpace(code))
        return code === null || markdownLineEnding(code) ? ok(code) : nok(code)
      effects.consume(code)
      return next
    }
    effects.enter('quarkdownIndent')
    return next
  }
}

const continuation: Construct = {
  tokenize(effects, ok, nok) {
    const call = this.containerState?.quarkdownCall
    const {line} = this.now()
    const lines = linesOf(this.parser)
    if (!call?.takesBody) return nok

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
      return ok(code)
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
    let takesBody = true

    const decide: State = (code) => {
      const call = parseHead(source)
      const shape = call && shapes.get(call.name)
      // A chain stays text, and is reported as an inline call.
      if (!call || call.chained || shape === 'inline') return nok(code)
      takesBody = shape !== 'leaf'
      if (shape === 'leaf' || shape === 'data') return open(code)
      // A wrapped line of prose may be a lone `.NET`; only a call with arguments ends a paragraph.
      if (this.interrupt && !source.includes('{')) return nok(code)
      return effects.check(indentedLine(column), open, nok)(code)
    }
    const open: State = (code: Code) => {
      if (this.containerState)
        this.containerState.quarkdownCall = {column, takesBody, lastKnownLine: line}
      lines.heads.add(line)
      effects.enter('quarkdownBlockCall', {_container: true})
      effects.enter('quarkdownMarker')
      effects.consume(code)
      effects.exit('quarkdownMarker')
      return ok
    }
    const remember = (read: string): void => {
      source = read
    }
    return effects.check(headLine(remember), decide)
  }
}

/** Takes the rest of a call's first line, and keeps a body's paragraph from running on lazily. */
export const headOrBodyEnd: Construct = {
  tokenize(effects, ok, nok) {
    const {line} = this.now()
    const lines = linesOf(this.parser)
    if (this.interrupt && lines.afterBody.has(line)) return ok
    if (!lines.heads.has(line)) return nok

    const next: State = (code) => {
      if (code === null || markdownLineEnding(code)) {
        effects.exit('quarkdownHead')
        return ok(code)
      }
      effects.consume(code)
      return next
    }
    effects.enter('quarkdownHead')
    return next
  }
}
