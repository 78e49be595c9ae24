const byteOrderMarks: Array<[string, number[]]> = [
  ['UTF-32', [0xff, 0xfe, 0, 0]],
  ['UTF-32', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]]
]

/** UTF-16 without a mark shows in the zero half of its Latin characters and line endings. */
function encodingOf(bytes: Uint8Array): string {
  const marked = byteOrderMarks.find(([, mark]) =>
    mark.every((byte, index) => bytes[index] === byte)
  )
  if (marked) return marked[0]
  const sample = bytes.subarray(0, 4096)
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (even + odd > sample.length * 0.6) return 'UTF-32'
  if (Math.abs(even - odd) <= sample.length / 50 || bytes.length % 2 === 1) return 'UTF-8'
  return odd > even ? 'UTF-16LE' : 'UTF-16BE'
}

/** Decodes UTF-8 or UTF-16. Legacy code pages cannot be told apart, so it throws and says where. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes)
  if (encoding === 'UTF-32') throw new Error('it is in UTF-32; save it as UTF-8')
  try {
    return new TextDecoder(encoding, {fatal: true}).decode(bytes)
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length
    const guess = encoding === 'UTF-8' ? ' (it may be Windows-1252 or another legacy encoding)' : ''
    throw new Error(`line ${line} is not valid ${encoding}${guess}; save the file as UTF-8`)
  }
}

/** Undoes percent-encoding. A URL with a stray `%` stays as it is. */
export function decodeUrl(url: string): string {
  try {
    return decodeURIComponent(url)
  } catch {
    return url
  }
}

/** An address's path, and its query and fragment. */
export function splitUrl(url: string): [path: string, rest: string] {
  const [, path = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(url) ?? []
  return [path, rest]
}
