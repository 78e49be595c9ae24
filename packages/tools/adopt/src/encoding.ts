import {decodeText} from '@remark-numbering/core/internal'

export interface Decoded {
  /** Without a byte-order mark. */
  text: string
  /** The mark that a UTF-8 file starts with, which a patch must have too. */
  mark: string
  /** Writes a text as this one was written. */
  encode(text: string): Uint8Array
}

const encoders: Array<(text: string) => Buffer> = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16()
]

/** Decodes a file, and finds the encoding that gives its very bytes back. */
export function decode(bytes: Uint8Array): Decoded {
  const rest = decodeText(bytes)
  const text = rest.replace(/^\ufeff+/, '')
  const marks = rest.slice(0, rest.length - text.length)
  for (const mark of [marks, `\ufeff${marks}`]) {
    const encoder = encoders.find((one) => one(mark + text).equals(bytes))
    if (encoder) return {text, mark, encode: (changed) => encoder(mark + changed)}
  }
  throw new Error('its encoding cannot be kept; save it as UTF-8')
}
