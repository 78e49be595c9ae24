import {hasMdx, limits} from '@remark-numbering/core/internal'
import {codes} from 'micromark-util-symbol'
import type {Construct, ConstructRecord, TokenizeContext} from 'micromark-util-types'
import {readAttributes} from '../read/attributes.js'
import {readCitations} from '../read/citations.js'
import {idPattern, prefixPattern} from '../read/ids.js'
import {commandLength, definingCommands, silentCommands} from '../read/tex.js'
import {environmentEnd, readsMath} from './math.js'
import type {InlineType} from './nodes.js'
import {type Form, span} from './span.js'

const inMdx = ({parser}: TokenizeContext): boolean => hasMdx(parser.constructs.text)

/** A form without spaces, which ends where its pattern does. */
function word(type: InlineType, source: string): Form {
  const pattern = new RegExp(`^${source}`, 'u')
  return {
    type,
    opens: pattern,
    scanner() {
      let length = 0
      return (character) => ++length < limits.idLength && !/[\s)}]/.test(character)
    },
    measure: (scanned) => pattern.exec(scanned)?.[0].length ?? 0
  }
}

const label = String.raw`[^\s(){}\\]{1,${limits.idLength - 20}}`
export const texCommands = 'ref|eqref|autoref|[Cc]ref'

const reference: Form = {
  ...word('pandocReference', `@${idPattern}`),
  // After a letter it is a mail address.
  allowed: ({previous}) =>
    previous === null || previous < 0 || !/[\p{L}\p{N}]/u.test(String.fromCharCode(previous))
}

const citations: Form = {
  type: 'pandocReference',
  opens: new RegExp(String.raw`^\[(?!\^)[^[\]]*(?:@${prefixPattern}|$)`),
  scanner: () => (character) => character !== '[' && character !== ']',
  measure(scanned, after) {
    const isLink = /^(?:\(|\[[^@^])/.test(after)
    return scanned.endsWith(']') && !isLink && readCitations(scanned.slice(1, -1))
      ? scanned.length
      : 0
  }
}

const attributes: Form = {
  type: 'pandocAttributes',
  opens: /^\{\s*(?:[#.-]|\p{L}[\w:.-]*=|$)/u,
  scanner() {
    let quote = ''
    let last = ''
    return (character) => {
      if (quote) quote = character === quote && last !== '\\' ? '' : quote
      else if (last === '=' && /["']/.test(character)) quote = character
      last = last === '\\' ? '' : character
      return Boolean(quote) || (character !== '{' && character !== '}')
    }
  },
  measure(scanned, after, previous) {
    const found = readAttributes(scanned)
    if (!found) return 0
    // Elsewhere `{a=1}` is prose, or MDX's JavaScript.
    const isPlaced = /[)\]`]/.test(previous) || /^ *(?:\n|$)/.test(after)
    const isOurs = found.id || found.classes.length > 0 || (isPlaced && found.values.size > 0)
    return isOurs ? scanned.length : 0
  }
}

/** It bounds how many unclosed openings one scan passes. */
const maxOpenBrackets = 8

const note: Form = {
  type: 'pandocNote',
  opens: new RegExp(String.raw`^\^\[(?![\]^]|(?:[^[\]\x60\\]*\[){${maxOpenBrackets}})`),
  scanner() {
    let depth = 0
    let notesInCode = 0
    let last = ''
    let inCode = false
    return (character) => {
      const sign = last === '\\' && !inCode ? '' : character
      const opensNote = last === '^' && sign === '['
      last = sign
      if (sign === '`') inCode = !inCode
      if (inCode) return !opensNote || ++notesInCode <= maxOpenBrackets
      if (sign === '[') return ++depth <= maxOpenBrackets
      return sign !== ']' || --depth > 0
    }
  },
  measure(scanned, after) {
    const isClosed = scanned.endsWith(']') && !scanned.slice(1).split('').every(note.scanner())
    // `^[text](url)^` is a link in a superscript.
    return isClosed && !after.startsWith('(') ? scanned.length : 0
  }
}

/** A `$` that Pandoc takes for no formula's start, so that prices hide no reference between them. */
const dollar: Form = {
  type: 'pandocRaw',
  opens: /^\$(?!\$)/,
  allowed: (context) => readsMath(context) && context.previous !== codes.dollarSign,
  scanner: () => (character) => character !== '$',
  measure: (scanned, after) => Number(/^\$\s|\s\$$/.test(scanned) || /^\d/.test(after))
}

// Shortcodes and raw LaTeX stay text, which in MDX takes a construct: braces would be JavaScript.
const shortcode: Form = {
  type: 'pandocRaw',
  opens: /^\{\{\{?</,
  allowed: inMdx,
  scanner() {
    let end = ''
    let length = 0
    return (character) => {
      end = end.slice(-2) + character
      return end !== '>}}' && (++length < 4 || end !== '{{<')
    }
  },
  measure: (scanned) => (scanned.endsWith('>}}') ? scanned.length : 0)
}

const hardSpace: Form = {
  type: 'pandocRaw',
  opens: /^\\ /,
  scanner: () => () => false,
  measure: () => 2
}

const rawFormat = word('pandocAttributes', String.raw`\{=\w+\}`)

/** `~2~` or `^2^`. A tie before a command, as in `Figure~\ref{a}`, opens none. */
function script(sign: '~' | '^'): Form {
  const plain = String.raw`[^\s~^\\$\x60[\]<]|\\[^A-Za-z@]|\$[^\s$]+\$|\[[^\s[\]^]+\]`
  const pattern = new RegExp(`^\\${sign}(?:${plain})+\\${sign}`)
  return {
    type: 'pandocScript',
    opens: pattern,
    allowed: ({previous}) => previous !== sign.charCodeAt(0),
    scanner: () => (character) => character !== sign,
    measure: (scanned, after) =>
      after.startsWith(sign) ? 0 : (pattern.exec(scanned)?.[0].length ?? 0)
  }
}

/** A math environment that starts in the middle of a line. */
const formula: Form = {
  type: 'pandocFormula',
  opens: {test: (ahead) => environmentEnd(ahead) !== undefined},
  allowed: readsMath,
  scanner() {
    let scanned = '\\'
    return (character) => {
      scanned += character
      const end = character === '}' && environmentEnd(scanned.slice(0, 30))
      if (!end) return true
      const again = end.replace('end', 'begin')
      return !scanned.endsWith(end) && !(scanned.length > again.length && scanned.endsWith(again))
    }
  },
  measure: (scanned) => (scanned.endsWith(environmentEnd(scanned) ?? '\n') ? scanned.length : 0)
}

/** R Markdown's `\(…\)` and `\[…\]`. */
const backslashFormulas = ['()', '[]'].map(
  ([opening, closing]): Form => ({
    type: 'pandocFormula',
    opens: new RegExp(`^\\\\\\${opening}`),
    allowed: readsMath,
    scanner() {
      let length = 0
      let isEscaped = false
      return (character) => {
        const isEnd = isEscaped && (character === closing || character === opening)
        isEscaped = length++ > 0 && !isEscaped && character === '\\'
        return !isEnd
      }
    },
    measure: (scanned) => (scanned.endsWith(`\\${closing}`) ? scanned.length : 0)
  })
)

export const withBackslashMath = (): ConstructRecord => ({
  ...inline,
  [codes.backslash]: [...backslashFormulas.map(span), inline[codes.backslash] ?? []].flat()
})

const texLength = 2000
const texOpening = new RegExp(String.raw`^\\(?:${silentCommands}|${definingCommands})(?![A-Za-z])`)

/** A command that shows nothing. */
const silentTex: Form = {
  type: 'pandocTex',
  opens: texOpening,
  scanner() {
    let scanned = '\\'
    let depth = 0
    return (character) => {
      scanned += character
      depth += Number(character === '{') - Number(character === '}')
      if (depth > maxOpenBrackets || scanned.length >= texLength) return false
      return depth > 0 || !/[\s}]/.test(character) || commandLength(scanned) === 0
    }
  },
  measure: commandLength
}

const group = String.raw`\{(?:[^{}]|\{[^{}]*\})*\}`
const texCall = new RegExp(String.raw`^\\[A-Za-z]+\*?(?:(?:\[[^[\]]*\])?${group})+`)
const rawTex: Form = {
  type: 'pandocRaw',
  opens: texCall,
  allowed: inMdx,
  scanner() {
    let depth = 0
    return (character) => {
      depth += Number('{['.includes(character)) - Number('}]'.includes(character))
      return character !== '\n' && (depth > 0 || !/[\s\\]/.test(character))
    }
  },
  measure: (scanned) => texCall.exec(scanned)?.[0].length ?? 0
}

const inBraces = [
  word('pandocReference', String.raw`\{@${idPattern}\}`),
  attributes,
  shortcode,
  rawFormat
]

/** No JavaScript starts so, whatever the next lines hold. */
const opening: Form = {
  type: 'pandocRaw',
  opens: /^\{(?:\s*(?:#|\.\p{L})|\{\{?<)/u,
  scanner: () => () => false,
  measure: () => 1
}

/** Tells at the start of a block if its brace is ours. Reading on would upset a list or quote around it. */
export const bracesAtStart: Construct[] = [opening, ...inBraces].map((form) =>
  span({...form, oneLine: true})
)

export const inline: ConstructRecord = {
  [codes.atSign]: span(reference),
  [codes.leftSquareBracket]: span(citations),
  [codes.leftCurlyBrace]: inBraces.map(span),
  [codes.dollarSign]: span(dollar),
  [codes.caret]: [note, script('^')].map(span),
  [codes.tilde]: span(script('~')),
  [codes.backslash]: [
    word('pandocReference', String.raw`\\@ref\(${label}\)`),
    word('pandocReference', String.raw`\\(?:${texCommands})\{${label}\}`),
    word('pandocLabel', String.raw`\\label\{${label}\}`),
    hardSpace,
    silentTex,
    formula,
    rawTex
  ].map(span),
  [codes.leftParenthesis]: [
    word('pandocLabel', String.raw`\(\\#[a-z]+:${label}\)`),
    word('pandocTextReference', String.raw`\(ref:${label}\)`)
  ].map(span)
}
