/** What starts an item of one of Pandoc's lists, such as `a.`, `(ii)` or `#.`. */
export interface Marker {
  typed: string
  /** The `type` of its `<ol>`. */
  style: '1' | 'a' | 'A' | 'i' | 'I'
  /** What stands round the value: `.`, `)` or `()`. */
  frame: string
  /** Missing for `#`, which stands for the next value in any style. */
  value: number | undefined
}

const marker = /^(\(?)(#|\d{1,7}|[a-zA-Z]|[ivxlcdm]{2,7}|[IVXLCDM]{2,7})([.)])(?= |$)/
const roman = /^m*(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})$/i
const digits: Record<string, number> = {i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000}
/** An initial, as in "B. Russell", and a page number. */
const prose = /^(?:[A-Z]\.(?! {2})|p\. \d)/

function romanValue(word: string): number {
  const values = Array.from(word.toLowerCase(), (sign) => digits[sign] ?? 0)
  return values.reduce(
    (sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value),
    0
  )
}

/** Reads the marker that starts a line. With a list's first marker, only one that continues that list. */
export function readMarker(line: string, first?: Marker): Marker | undefined {
  const [typed, opening = '', word = '', closing] = marker.exec(line) ?? []
  const frame = opening + closing
  if (!typed || frame === '(.' || prose.test(line)) return undefined
  if (word === '#') {
    const fits = !first || frame === first.frame || frame === '.'
    return fits ? {typed, style: first?.style ?? '1', frame, value: undefined} : undefined
  }

  const found = readValue(word, first?.style.toLowerCase() === 'i' || (!first && /^i$/i.test(word)))
  if (!found) return undefined
  // `1.` and `1)` start CommonMark's own lists.
  const fits = first ? found.style === first.style && frame === first.frame : !/^\d/.test(typed)
  return fits ? {typed, frame, ...found} : undefined
}

function readValue(word: string, isRoman: boolean): Pick<Marker, 'style' | 'value'> | undefined {
  if (/^\d/.test(word)) return {style: '1', value: Number(word)}
  const isLower = word === word.toLowerCase()
  if (word.length === 1 && !isRoman)
    return {style: isLower ? 'a' : 'A', value: Number.parseInt(word, 36) - 9}
  return roman.test(word) ? {style: isLower ? 'i' : 'I', value: romanValue(word)} : undefined
}
