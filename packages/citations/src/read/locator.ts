import type {CiteItem, Engine} from '../libraries.js'

const labels =
  'book chapter column figure folio issue line note opus page paragraph part section verse volume'

const arabic = String.raw`[\w.]*\d(?:[\w.:]*\w)?`
const roman = String.raw`(?=[ivxlcdm])m*(?:c[md]|d?c{0,3})(?:x[cl]|l?x{0,3})(?:i[xv]|v?i{0,3})\b(?<=\w)`
const range = (number: string): string => String.raw`${number}(?:\s*(?:-{1,2}|–)\s*${number})?`
/** After a comma, `I` is a word. */
const numbers = new RegExp(
  String.raw`^(?:${range(arabic)}|${range(roman)})(?:\s*[,&]\s*${range(arabic)})*`,
  'iu'
)

type Located = Pick<CiteItem, 'label' | 'locator' | 'suffix'>

/** Gives what takes `p. 33–35` off the start of a suffix, by the words of a style's language. */
export function locatorReader(engine: Engine): (suffix: string) => Located {
  const byWord = new Map<string, string>()
  for (const label of labels.split(' '))
    for (const form of ['long', 'short', 'symbol'])
      for (const plural of [0, 1])
        byWord.set(engine.getTerm(label, form, plural)?.toLowerCase() ?? '', label)
  byWord.delete('')

  return (suffix) => {
    // Braces say where it ends.
    const [, braced, afterBraces = ''] = /^,?\s*\{([^{}]*)\}(.*)$/.exec(suffix) ?? []
    const text = braced ?? suffix.replace(/^,?\s*/, '')
    const [start = '', typed = ''] = /^(\p{L}+\.?|[§¶]+)[\s~]*/u.exec(text) ?? []
    const label = byWord.get(typed.toLowerCase())
    const rest = label ? text.slice(start.length) : text
    if (braced !== undefined) return {label: label ?? 'page', locator: rest, suffix: afterBraces}
    const [locator] = numbers.exec(rest) ?? []
    // Without a label, `I` is a word.
    if (!locator || (!label && !/\d/.test(locator))) return {suffix}
    return {
      label: label ?? 'page',
      locator: locator.replaceAll('--', '–'),
      suffix: rest.slice(locator.length)
    }
  }
}
