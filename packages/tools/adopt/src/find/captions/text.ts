import {labelAt} from '@remark-numbering/cross-references/internal'
import {applyEdits, cut, type Edit, matchAt, type Span, skip} from '../../edits.js'
import {type Caption, type Document, isMdx} from '../../types.js'

/** Emphasis or an element around a caption, or around its start. */
interface Wrapper {
  open: Span
  close: Span
  id: string | undefined
}

export const amongText = 'the caption is in a paragraph of other text'

const padding = /(?:\s|&nbsp;|<\/?br\s*\/?>)*/y
const openingTag = /<(a|b|center|div|em|font|i|p|small|span|strong|sub|sup|u)(\s[^<>]*)?>/y
const separator = /(?:\s|&nbsp;)*(?:\\?[:：．]|\\?\.(?!\S*\d)|[–—]|-{1,3}(?=\s)|\|(?=\s))/y

/** Emphasis by the offset where it starts, with the length of its marker. */
export type Emphases = ReadonlyMap<number, Span & {size: number}>

function wrapperAt(text: string, at: number, emphases: Emphases): Wrapper | undefined {
  const emphasis = emphases.get(at)
  if (emphasis) {
    const {end, size} = emphasis
    return {open: {start: at, end: at + size}, close: {start: end - size, end}, id: undefined}
  }
  const [all, name, attributes = ''] = matchAt(openingTag, text, at) ?? []
  if (!all || /\shref=/i.test(attributes)) return undefined
  const open = {start: at, end: at + all.length}
  const id = /\s(?:id|name)=["']?([^"'\s>]+)/i.exec(attributes)?.[1]
  if (all.endsWith('/>')) return {open, close: {start: open.end, end: open.end}, id}
  let depth = 0
  for (const tag of text.slice(at).matchAll(new RegExp(String.raw`<(/?)${name}\b[^<>]*>`, 'g'))) {
    depth += tag[1] ? -1 : 1
    const start = at + tag.index
    if (depth === 0) return {open, close: {start, end: start + tag[0].length}, id}
  }
  return undefined
}

/** Reads a span as a typed caption. `isCertain` if it stands where nothing else can. */
export function readCaption(
  {text: source, names}: Document,
  whole: Span,
  emphases: Emphases,
  isCertain = false
): Caption | undefined {
  const text = source.slice(0, whole.end)
  const wrappers: Wrapper[] = []
  const pastClosers = (from: number): number => {
    const at = skip(padding, text, from)
    const closed = wrappers.find(({close}) => close.start === at && close.end > at)
    return closed ? pastClosers(closed.close.end) : at
  }

  let start = pastClosers(whole.start)
  for (let next = wrapperAt(text, start, emphases); next; next = wrapperAt(text, start, emphases)) {
    wrappers.push(next)
    start = pastClosers(next.open.end)
  }
  const label = labelAt(names, text, start)
  if (!label || label.name.key === 'headings' || label.name.key === 'equations') return undefined
  if (wrappers.some(({close}) => close.end > whole.end)) return undefined

  const part = matchAt(/[a-z](?!\p{L})|\([a-z]\)(?=[:.])/uy, text, label.end)?.[0] ?? ''
  const end = label.end + part.length
  const sign = matchAt(separator, text, end) ?? matchAt(separator, text, pastClosers(end))
  const body = pastClosers(sign ? sign.index + sign[0].length : end)

  // What closes at the very end, or before a last full stop, styles the whole caption.
  const around = new Set<Wrapper>()
  let bodyEnd = whole.end
  for (const wrapper of wrappers) {
    const {close} = wrapper
    if (close.start < body || !/^(?:[\s.。]|<\/?br\s*\/?>)*$/.test(text.slice(close.end, bodyEnd)))
      continue
    around.add(wrapper)
    bodyEnd = close.start
  }

  const words = text.slice(body, bodyEnd).trim()
  const isSentence = /[.。:：]$/.test(words)
  const goesOn =
    isSentence || /^(?:(?:show|list|give|illustrate)s|is|has|and|in|of)\b|[,;!?]$/.test(words)
  const readsAsProse =
    body === end ||
    /^[,;)，]/.test(words) ||
    (/^\p{Ll}/u.test(words) && goesOn) ||
    (around.size === 0 && isSentence)
  if (!sign && words && readsAsProse && !(isCertain && body > end)) return undefined

  const cuts: Edit[] = []
  let at = whole.start
  for (const wrapper of wrappers) {
    const {open, close} = wrapper
    if (around.has(wrapper)) cuts.push(cut(close))
    else if (close.start >= body) {
      cuts.push(cut({start: at, end: open.start}))
      at = open.end
    }
  }
  cuts.push(cut({start: at, end: body}))

  // Its emphasis holds all of its line, so the next line is other text.
  const runsOn = wrappers.some(
    (wrapper) =>
      !around.has(wrapper) &&
      wrapper.close.start > body &&
      matchAt(/[ \t\\]*[\r\n]/y, text, wrapper.close.end)
  )

  const [ownId, otherId] = wrappers.flatMap(({id}) => id ?? [])
  return {
    key: label.name.key,
    start,
    end,
    number: label.number + part,
    name: {...label.name, word: label.word},
    separator: words ? separatorOf(sign?.[0]) : undefined,
    whole,
    cuts,
    ownId,
    obstacle:
      (part && 'a lettered part; put the parts in a `:::figure`') ||
      (runsOn && amongText) ||
      (otherId && 'the caption has two anchors') ||
      undefined
  }
}

/** Whether a caption has HTML or MDX code, which our own captions show as text. */
export function holdsMarkup({text, path}: Document, {cuts, whole}: Caption): boolean {
  const words = applyEdits(text, cuts, whole).replace(/\\.|(`+).*?\1|\$.*?\$|<\/?br\s*\/?>/gs, '')
  return /<\/?[a-z][\w.-]*[\s/>]|<!--/i.test(words) || (isMdx(path) && words.includes('{'))
}

function separatorOf(typed = ''): string {
  const sign = typed
    .replaceAll('&nbsp;', '\u00a0')
    .replace('\\', '')
    .replace(/[ \t\r\n]+/, ' ')
  if (/[：．]/.test(sign)) return sign.trim()
  return /^[–—]$/.test(sign) ? sign : `${sign} `
}
