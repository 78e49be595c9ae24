import {isOff, recordOf, textOf, type Values} from '../config-file.js'
import {allLevels, type Defaults, stdTable, withLevels} from '../project.js'

/** By the prefix of Quarto's ids: the entry in `std`, and the key of the format. */
const kinds: Record<string, [term: string, key?: string]> = {
  fig: ['figure', 'figures'],
  tbl: ['table', 'tables'],
  lst: ['listing', 'code'],
  eq: ['equation', 'equations'],
  thm: ['theorem', 'theorems'],
  lem: ['lemma', 'lemmas'],
  cor: ['corollary', 'corollaries'],
  prp: ['proposition', 'propositions'],
  cnj: ['conjecture', 'conjectures'],
  def: ['definition', 'definitions'],
  exm: ['example', 'examples'],
  exr: ['exercise', 'exercises'],
  rem: ['remark', 'remarks'],
  sol: ['solution', 'solutions'],
  alg: ['algorithm', 'algorithms'],
  sec: ['section'],
  ch: ['chapter'],
  apx: ['appendix']
}

const counters = new Map([
  ['arabic', '1'],
  ['roman', 'I'],
  ['roman I', 'I'],
  ['roman i', 'i'],
  ['alpha', 'a'],
  ['alpha a', 'a'],
  ['alpha A', 'A']
])

type Unread = [key: string, advice: string]

/** Reads the options that hold for HTML, and lists those that would change numbers and are not read. */
export function readSettings(options: Values): {defaults: Defaults; unread: Unread[]} {
  const crossref = recordOf(options.crossref)
  const doclang = textOf(options.lang)
  const unread = unreadKeys(options, crossref)
  const counterOf = (key: string): string | undefined => {
    const counter = counters.get(String(crossref[key]))
    if (!counter && key in crossref) unread.push([key, 'only `arabic`, `roman` and `alpha` are'])
    return counter
  }

  const depth = Math.min(Number.parseInt(String(options['number-depth']), 10), allLevels)
  const hasNumbers = !isOff(options['number-sections']) && !(depth < 1)
  const numbering: Defaults['numbering'] = {
    headings: hasNumbers && withLevels(depth || allLevels),
    parts: false
  }
  const usual = counterOf('labels')
  for (const [prefix, [, key]] of Object.entries(kinds)) {
    const counter = counterOf(`${prefix}-labels`) ?? usual
    if (!key && counter && prefix === 'sec') unread.push(['sec-labels', 'sections have digits'])
    if (key && counter) numbering[key] = key === 'equations' ? `(1.${counter})` : `1.${counter}`
  }
  const letter = counterOf('subref-labels')
  if (letter) numbering.subfigures = `(${letter})`

  const names = stdTable(doclang, namesOf(crossref, recordOf(options.language)))
  return {
    defaults: {
      doctype: 'book',
      doclang,
      topLevel: 1,
      typedNumbers: 'both',
      allHeadings: true,
      numbering,
      ...names
    },
    unread
  }
}

function unreadKeys(options: Values, crossref: Values): Unread[] {
  const found: Array<[unknown, ...Unread]> = [
    [options['number-offset'], 'number-offset', 'numbers start at 1'],
    [Number(options['shift-heading-level-by']), 'shift-heading-level-by', 'headings stay as typed'],
    [isOff(options.crossref), 'crossref', 'figures and the like get their numbers'],
    [isOff(crossref.chapters), 'crossref.chapters', 'numbers start with that of their chapter'],
    [isOff(recordOf(options.execute).eval), 'execute.eval', 'a cell with a label takes a number'],
    [crossref.custom, 'custom', 'elements of those kinds get no number'],
    [textOf(options.language), 'language', 'give the names under `crossref`']
  ]
  return found.flatMap(([value, ...unread]) => (value ? [unread] : []))
}

/** A `title` names captions, and a `prefix` references. `language` may set both too. */
function namesOf(crossref: Values, language: Values): Record<string, string> {
  const names: Record<string, string> = {}
  for (const [prefix, [term]] of Object.entries(kinds)) {
    const [title, reference] = ['title', 'prefix'].map(
      (use) => textOf(crossref[`${prefix}-${use}`]) ?? textOf(language[`crossref-${prefix}-${use}`])
    )
    if (title) names[term] = title
    if (reference !== undefined) names[`${term}/reference`] = reference
  }
  const separator = textOf(crossref['title-delim'])
  if (separator !== undefined) names['caption/separator'] = `${separator.trimEnd()} `
  return names
}
