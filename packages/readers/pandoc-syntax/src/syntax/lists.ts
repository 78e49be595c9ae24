// Pandoc's lists with letters, roman numerals or `#`. CommonMark's construct does the work, and is
// shown `1.` or `111.` in place of each marker.
import type {List, ListItem} from 'mdast'
import type {Handle as FromHandle} from 'mdast-util-from-markdown'
import type {Handle as ToHandle} from 'mdast-util-to-markdown'
import {list} from 'micromark-core-commonmark'
import {codes} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  ConstructRecord,
  Effects,
  State,
  TokenizeContext
} from 'micromark-util-types'
import {type Marker, readMarker} from '../read/list-markers.js'
import {characterOf, endsLine} from './characters.js'

/** The longest marker, and the two characters that tell it from prose. */
const markerLength = 11

function markerAhead(accepts: (start: string) => boolean): Construct {
  return {
    partial: true,
    tokenize(effects, ok, nok) {
      let start = ''
      const inside: State = (code) => {
        if (code === null || endsLine(code) || start.length === markerLength)
          return accepts(start) ? ok(code) : nok(code)
        start += characterOf(code)
        effects.consume(code)
        return inside
      }
      effects.enter('pandocLine')
      return inside
    }
  }
}

function isInItem({events}: TokenizeContext): boolean {
  return events.slice(-4).some(([, {type}]) => type === 'listItemIndent')
}

const fancyList: Construct = {
  ...list,
  name: 'pandocList',
  tokenize(effects, ok, nok) {
    // Only a list within a list needs no blank line above it.
    if (this.interrupt && !isInItem(this)) return nok
    let marker: Marker | undefined
    let real: Code = null
    let left = 0
    let state: State | undefined
    const enter: Effects['enter'] = (type, fields) =>
      effects.enter(type, type === 'listItemValue' ? {pandocMarker: marker} : fields)
    const consume: Effects['consume'] = (code) => effects.consume(left > 0 ? real : code)

    const start: State = (code) => {
      if (this.containerState) this.containerState.pandocMarker ??= marker
      left = marker?.typed.length ?? 0
      const context = Object.assign(Object.create(this), {interrupt: undefined})
      state = list.tokenize.call(context, {...effects, enter, consume}, ok, nok)
      return inMarker(code)
    }
    const inMarker: State = (code) => {
      real = code
      state = state?.(left === 1 ? codes.dot : codes.digit1)
      return --left === 0 ? state : inMarker
    }
    const hasMarker = markerAhead((line) => {
      marker = readMarker(line, this.containerState?.pandocMarker)
      return marker !== undefined
    })
    return effects.check(hasMarker, start, nok)
  },
  continuation: {
    tokenize(effects, ok, nok) {
      const attempt: Effects['attempt'] = (construct, ...states) =>
        effects.attempt(construct === list ? fancyList : construct, ...states)
      return (list.continuation as Construct).tokenize.call(this, {...effects, attempt}, ok, nok)
    }
  }
}

const starts = '(#abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

export const fancyLists: ConstructRecord = Object.fromEntries(
  Array.from(starts, (sign) => [sign.charCodeAt(0), fancyList])
)

/** Takes the place of the parser's own handler, which reads only digits. */
export const enterItemValue: FromHandle = function (token) {
  const [parent, item] = this.stack.slice(-2) as [List, ListItem]
  const marker = token.pandocMarker
  if (marker) item.data = {...item.data, pandocMarker: marker.typed}
  if (!this.data.expectingFirstListItemValue) return
  this.data.expectingFirstListItemValue = undefined
  parent.start = marker ? (marker.value ?? 1) : Number.parseInt(this.sliceSerialize(token), 10)
  if (marker && marker.style !== '1') parent.data = {hProperties: {type: marker.style}}
}

export const withTypedMarker =
  (serialize: ToHandle): ToHandle =>
  (node: ListItem, parent, state, info) => {
    const typed = node.data?.pandocMarker
    if (!typed) return serialize(node, parent, state, info)
    const start = /^[A-Z]\./.test(typed) ? `${typed}  ` : `${typed} `
    const exit = state.enter('listItem')
    const content = state.containerFlow(node, info)
    exit()
    return state.indentLines(content, (line, index, isBlank) =>
      index === 0 ? start + line : (isBlank ? '' : ' '.repeat(start.length)) + line
    )
  }
