import {isOff, notRead, recordOf, textOf, type Values} from '../config-file.js'
import {
  allLevels,
  type Defaults,
  type Kinds,
  pandocDefaults,
  sharedKinds,
  type Unread,
  withLevels
} from '../project.js'
import {variantsOf} from './configs.js'

/** By the prefix of Quarto's ids: the entry in `std`, and the key of the format. */
const kinds: Kinds = {
  fig: ['figure', 'figures'],
  tbl: ['table', 'tables'],
  lst: ['listing', 'code'],
  ...sharedKinds,
  rem: ['remark', 'remarks'],
  sol: ['solution', 'solutions'],
  alg: ['algorithm', 'algorithms'],
  prf: ['proof', 'proofs'],
  nte: ['note', 'notes'],
  tip: ['tip', 'tips'],
  wrn: ['warning', 'warnings'],
  imp: ['important', 'importants'],
  cau: ['caution', 'cautions'],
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

const counterOf = (value: unknown): string | undefined => counters.get(String(value))

/** Reads the options that hold for HTML. */
export function readSettings(options: Values): Defaults {
  const crossref = recordOf(options.crossref)
  const depth = Math.min(Number.parseInt(String(options['number-depth']), 10), allLevels)
  const hasNumbers = !isOff(options['number-sections']) && !(depth < 1)
  const numbering: Defaults['numbering'] = {
    headings: hasNumbers && withLevels(depth || allLevels),
    parts: false
  }
  const chapter = isOff(crossref.chapters) ? '' : '1.'
  for (const [prefix, [, key]] of Object.entries(kinds)) {
    const counter = counterOf(crossref[`${prefix}-labels`] ?? crossref.labels)
    // The others have the format of the document type.
    if (!key || (chapter && !counter && key !== 'proofs')) continue
    const format = chapter + (counter ?? '1')
    numbering[key] = key === 'equations' ? `(${format})` : format
  }
  const letter = counterOf(crossref['subref-labels'])
  if (letter) numbering.subfigures = `(${letter})`

  const words = recordOf(options.language)
  const language = Object.assign(
    {},
    words,
    ...variantsOf(options).map((tag) => recordOf(words[tag]))
  )
  return pandocDefaults(textOf(options.lang), numbering, namesOf(crossref, language))
}

/** The options that would change numbers and are not followed. */
export function unreadIn(options: Values): Unread[] {
  const crossref = recordOf(options.crossref)
  const labels = Object.keys(crossref).filter((key) => /(?:^|-)labels$/.test(key))
  const found: Array<[isSet: unknown, key: string, advice: string]> = [
    [options['number-offset'], 'number-offset', 'numbers start at 1'],
    [Number(options['shift-heading-level-by']), 'shift-heading-level-by', 'headings stay as typed'],
    [isOff(options.crossref), 'crossref', 'figures and the like get their numbers'],
    [crossref.custom, 'custom', 'elements of those kinds get no number'],
    [textOf(options.language), 'language', 'name that file in `_quarto.yml`'],
    [crossref['sec-labels'], 'sec-labels', 'sections have digits'],
    ...labels.map((key): [boolean, string, string] => [
      !counterOf(crossref[key]),
      key,
      'only `arabic`, `roman` and `alpha` are'
    ])
  ]
  return found.flatMap(([isSet, key, advice]) => (isSet ? {key, reason: notRead(key, advice)} : []))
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
  const [word, end] = ['title', 'delim'].map((key) => textOf(crossref[`appendix-${key}`]))
  if ((word ?? end) !== undefined)
    names['appendix/heading'] =
      `${word ?? names['appendix/reference'] ?? 'Appendix'} {number}${end?.trimEnd() ?? ' —'}`
  return names
}
