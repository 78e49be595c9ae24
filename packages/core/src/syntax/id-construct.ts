import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import {decodeString} from 'micromark-util-decode-string'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Extension,
  ParseContext,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'
import {limits} from '../limits.js'
import {readBraces} from './id-marks.js'
import {onlyWhere} from './peek.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    numberingId: 'numberingId'
  }
}

/** Whether the constructs that start at `{` include MDX's. */
export function hasMdx(constructs: Extension['text']): boolean {
  return [constructs?.[codes.leftCurlyBrace] ?? []]
    .flat()
    .some(({name}) => name === 'mdxTextExpression')
}

const closingQuotes: Record<string, string> = {'="': '"', "='": "'", '=“': '”'}

const idMark: Construct = {
  name: 'numberingId',
  tokenize(effects, ok, nok) {
    const {parser, events} = this
    const eventsBefore = events.length
    let source = ''
    let closingQuote: string | undefined
    const consume = (code: number, next: State): State => {
      source += code < 0 ? ' ' : String.fromCharCode(code)
      effects.consume(code)
      return next
    }
    const isOver = (code: number): boolean =>
      markdownLineEnding(code) || source.length > limits.attributesLength
    const opening: State = (code) => {
      if (code === codes.backslash && !source) return consume(code, opening)
      return code === codes.leftCurlyBrace ? consume(code, inside) : nok(code)
    }
    const inside: State = (code) => {
      closingQuote = closingQuotes[source.slice(-2)]
      if (closingQuote) return quoted(code)
      return unquoted(code)
    }
    const unquoted: State = (code) => {
      if (code === null || code === codes.leftCurlyBrace || isOver(code)) return nok(code)
      return consume(code, code === codes.rightCurlyBrace ? after : inside)
    }
    const quoted: State = (code) => {
      if (code === null || isOver(code)) return nok(code)
      const closes = code === closingQuote?.charCodeAt(0) && !source.endsWith('\\')
      return consume(code, closes ? unquoted : quoted)
    }
    const after: State = (code) => {
      // MDX keeps its comments, so that one nothing takes stays hidden.
      const isMdxComment = /^\{\s*\/\*/.test(source) && hasMdx(parser.constructs.text)
      const braces = isMdxComment ? undefined : readBraces(source)
      if (!braces || !(braces.isClaimed || followsTitledImage(this, eventsBefore))) return nok(code)
      effects.exit('numberingId')
      return ok(code)
    }
    effects.enter('numberingId')
    return opening
  }
}

/** The title of an image by reference is in its definition, which may not be parsed yet. */
function followsTitledImage({events, sliceSerialize}: TokenizeContext, end: number): boolean {
  const last = events[end - 1]?.[1]
  const token = last?.type === 'data' ? events[end - 3]?.[1] : last
  if (!token || (token.type !== 'image' && token.type !== 'link')) return false
  if (token !== last && sliceSerialize(last as Token).trim()) return false
  const source = sliceSerialize(token)
  return /^\[?!\[/.test(source) && /["')]\s*\)(?:$|\])|\]$/.test(source)
}

const bracesAhead = /^\{(?:[^{}="]|="(?:\\.|[^\\"])*"|=(?!"))*\}?/

function opensMark(ahead: string, next: Code): boolean {
  const [source = ''] = bracesAhead.exec(ahead.slice(0, limits.attributesLength)) ?? []
  return source.endsWith('}')
    ? readBraces(source) !== undefined
    : source === ahead && next === codes.horizontalTab
}

// At the start of a line MDX would read `{#id}` as JavaScript, and throw. No construct can veto
// another, so one runs before MDX's and disables it, and one runs after and enables it again.
const mdxFlowExpression = 'mdxFlowExpression'
// The pause is noted in the parser, as the two constructs may come from two copies of the core.
const pauseMark = 'numberingPause'
const isPaused = ({constructs}: ParseContext): boolean =>
  constructs.disable.null?.at(-1) === pauseMark

/** A flow construct that keeps MDX from a line that starts with one of some inline constructs. */
export function keptFromMdx(inline: Construct | Construct[]): Construct {
  return {
    tokenize(effects, _ok, nok) {
      if (isPaused(this.parser)) return nok
      const pause: State = (code: Code) => {
        this.parser.constructs.disable.null?.push(mdxFlowExpression, pauseMark)
        return nok(code)
      }
      return effects.check(inline, pause, nok)
    }
  }
}

const resumeMdx: Construct = {
  add: 'after',
  tokenize(_effects, _ok, nok) {
    if (isPaused(this.parser)) this.parser.constructs.disable.null?.splice(-2)
    return nok
  }
}

export const idSyntax: Extension = {
  text: {[codes.leftCurlyBrace]: onlyWhere(opensMark, idMark), [codes.backslash]: idMark},
  flow: {[codes.leftCurlyBrace]: [keptFromMdx(idMark), resumeMdx]}
}

export const idFromMarkdown: FromMarkdownExtension = {
  enter: {
    numberingId(token) {
      const source = this.sliceSerialize(token)
      this.enter({type: 'numberingId', source, value: decodeString(source)}, token)
      this.exit(token)
    }
  }
}
