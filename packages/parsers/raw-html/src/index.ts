import type {HtmlPiece} from '@remark-numbering/core'
import {Tokenizer} from 'htmlparser2'

/** Takes raw HTML apart. Markdown cuts HTML into pieces, so tags need not be balanced. */
export function htmlPieces(html: string): HtmlPiece[] {
  const pieces: HtmlPiece[] = []
  const piece = (name: string, start: number, end: number, text = ''): HtmlPiece => ({
    name: name.toLowerCase(),
    start,
    end,
    text,
    attributes: new Map()
  })
  let tag = piece('', 0, 0)
  let attribute = {name: '', value: ''}
  const endTag = (end: number): void => void pieces.push({...tag, end: end + 1})
  const skip = (): void => undefined

  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = piece(html.slice(start, end), start - 1, end)
      },
      onattribname(start, end) {
        attribute = {name: html.slice(start, end).toLowerCase(), value: ''}
      },
      onattribdata(start, end) {
        attribute.value += html.slice(start, end)
      },
      onattribentity(code) {
        attribute.value += String.fromCodePoint(code)
      },
      onattribend() {
        if (!tag.attributes.has(attribute.name)) tag.attributes.set(attribute.name, attribute.value)
      },
      onopentagend: endTag,
      onselfclosingtag: endTag,
      onclosetag: (start, end) =>
        pieces.push(piece(`/${html.slice(start, end)}`, start - 2, end + 1)),
      ontext: (start, end) => pieces.push(piece('', start, end, html.slice(start, end))),
      ontextentity: (code, end) => pieces.push(piece('', end, end, String.fromCodePoint(code))),
      oncdata: skip,
      oncomment: skip,
      ondeclaration: skip,
      onprocessinginstruction: skip,
      onend: skip
    }
  )
  tokenizer.write(html)
  tokenizer.end()
  return pieces
}
