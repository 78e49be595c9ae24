import {
  type ConfigFile,
  hintAtKey,
  isOff,
  listOf,
  recordOf,
  textOf,
  type Values
} from '../config-file.js'
import {
  allLevels,
  type Defaults,
  type Hint,
  type Kinds,
  pandocDefaults,
  sharedKinds,
  withLevels
} from '../project.js'

/** By the keys of `language: label:`: the entry in `std`, and the key of the format. */
const kinds: Kinds = {
  fig: ['figure', 'figures'],
  tab: ['table', 'tables'],
  ...sharedKinds,
  hyp: ['hypothesis', 'hypothesiss'],
  proof: ['proof'],
  remark: ['remark'],
  solution: ['solution']
}

/** The entries in `std` for the words around a heading's number. */
const headingWords = {chapter_name: 'level1/heading', appendix_name: 'appendix/heading'}

/** Reads `_bookdown.yml` and the options of the HTML output. */
export function readSettings(config: Values, html: Values, doclang: string | undefined): Defaults {
  const hasNumbers = !isOff(html.number_sections)
  const numbering: Defaults['numbering'] = {headings: hasNumbers && withLevels(allLevels)}
  const isGlobal = !hasNumbers || !isOff(html.global_numbering ?? false)
  const {label, ui} = recordOf(config.language)
  const names: Record<string, string> = {}
  for (const [prefix, [term, key]] of Object.entries(kinds)) {
    if (key && isGlobal) numbering[key] = key === 'equations' ? '(1)' : '1'
    const name = textOf(recordOf(label)[prefix])?.trim()
    // A block without a number brings its own full stop.
    if (name) names[term] = key ? name : name.replace(/\.$/, '')
  }
  for (const [key, entry] of Object.entries(headingWords)) {
    const [before = '', after = ''] = listOf(config[key] ?? recordOf(ui)[key]).map(String)
    if (before || after) names[entry] = `${before}{number}${after.trimEnd()}`
  }
  return pandocDefaults(doclang, numbering, names)
}

/** Hints at what would change numbers or their words, and is not followed. */
export function hintsAtUnread(config: ConfigFile, outputs: ConfigFile[], html: Values): Hint[] {
  const {label, ui} = recordOf(config.values.language)
  const given = {...config.values, ...recordOf(label), ...recordOf(ui), ...html}
  const computed = [
    ...Object.keys({...kinds, ...headingWords}),
    ...['rmd_files', 'rmd_subdir', 'number_sections', 'global_numbering']
  ].filter((key) => `${key}!` in given)
  const flags = String(html.pandoc_args).match(/--number-offset|--shift-heading-level-by/g) ?? []
  return [
    ...computed.map((key) => hintAtKey([config, ...outputs], key, 'no R code is run')),
    ...flags.map((flag) => hintAtKey(outputs, flag, 'headings count from 1, as they are typed')),
    ...(isOff(html.fig_caption)
      ? [hintAtKey(outputs, 'fig_caption', 'figures get their numbers')]
      : [])
  ]
}
