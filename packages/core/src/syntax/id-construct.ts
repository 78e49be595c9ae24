import type {Extension as FromMarkdownExtension} from 'mdast-util-from-markdown'
import {markdownLineEnding} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Extension, ParseContext, State} from 'micromark-util-types'
import {limits} from '../limits.js'
import {readIdMark} from './id-marks.js'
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

const idMark: Construct = {
  name: 'numberingId',
  tokenize(effects, ok, nok) {
    const {parser} = this
    let source = ''
    const consume = (code: number, next: State): State => {
      source += code < 0 ? ' ' : String.fromCharCode(code)
      effects.consume(code)
      return next
    }
    const opening: State = (code) => {
      if (code === codes.backslash && !source) return consume(code, opening)
      return code === codes.leftCurlyBrace ? consume(code, inside) : nok(code)
    }
    const inside: State = (code) => {
      if (
        code === null ||
        code === codes.leftCurlyBrace ||
        markdownLineEnding(code) ||
        source.length > limits.idLength
      )
        return nok(code)
      return consume(code, code === codes.rightCurlyBrace ? after : inside)
    }
    const after: State = (code) => {
      // MDX keeps its comments, so that one nothing takes stays hidden.
      const isMdxComment = source.includes('/*') && hasMdx(parser.constructs.text)
      if (isMdxComment || !readIdMark(source)) return nok(code)
      effects.exit('numberingId')
      return ok(code)
    }
    effects.enter('numberingId')
    return opening
  }
}

function opensMark(ahead: string, next: Code): boolean {
  const [source = ''] = /^\{[^{}]*\}?/.exec(ahead) ?? []
  return source.endsWith('}')
    ? Boolean(readIdMark(source))
    : source === ahead && next === codes.horizontalTab
}

// At the start of a line MDX would read `{#id}` as JavaScript, and throw. No construct can veto
// another, so one runs before MDX's and disables it, and one runs after and enables it again.
const mdxFlowExpression = 'mdxFlowExpression'
const paused = new WeakSet<ParseContext>()

const pauseMdx: Construct = {
  tokenize(effects, _ok, nok) {
    const pause: State = (code: Code) => {
      this.parser.constructs.disable.null?.push(mdxFlowExpression)
      paused.add(this.parser)
      return nok(code)
    }
    return effects.check(idMark, pause, nok)
  }
}

const resumeMdx: Construct = {
  add: 'after',
  tokenize(_effects, _ok, nok) {
    if (paused.delete(this.parser)) this.parser.constructs.disable.null?.pop()
    return nok
  }
}

export const idSyntax: Extension = {
  text: {[codes.leftCurlyBrace]: onlyWhere(opensMark, idMark), [codes.backslash]: idMark},
  flow: {[codes.leftCurlyBrace]: [pauseMdx, resumeMdx]}
}

export const idFromMarkdown: FromMarkdownExtension = {
  enter: {
    numberingId(token) {
      const source = this.sliceSerialize(token)
      this.enter({type: 'numberingId', source, value: source.replaceAll('\\', '')}, token)
      this.exit(token)
    }
  }
}
