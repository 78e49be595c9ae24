import {existsSync} from 'node:fs'
import path from 'node:path'
import {isRecord} from '@remark-numbering/core/internal'
import {
  type ConfigFile,
  hintAtEntry,
  hintAtKey,
  listOf,
  readConfigFile,
  recordOf,
  textOf,
  textsOf,
  type Values
} from '../config-file.js'
import type {Project} from '../project.js'
import {readOutline} from './outline.js'
import {readSettings} from './settings.js'

export function readQuarto(file: string): Project {
  const root = path.dirname(file)
  const main = readConfigFile(file)
  const configs = withOthers(main, root)
  const values = configs.map((config) => config.values).reduce(merged)
  const book = recordOf(values.book)
  const leftOut: unknown[] = []
  const chapters = readOutline(
    root,
    [...listOf(book.chapters), ...listOf(book.references)],
    leftOut
  )
  if (chapters.length === 0) throw new Error('Expected a book, with `chapters` under `book`')

  const options = merged(values, htmlOptions(values.format))
  const {defaults, unread} = readSettings(options)
  return {
    book: {
      root,
      chapters,
      appendices: readOutline(root, listOf(book.appendices), leftOut),
      sections: 'chapters'
    },
    defaults: {...defaults, profiles: profilesOf(main)},
    markdown: 'pandoc',
    title: textOf(book.title),
    preambles: preamblesOf(root, options),
    files: configs.map((config) => config.file),
    hints: [
      ...leftOut.map((entry) => hintAtEntry(configs, entry)),
      ...unread.map(([key, advice]) => hintAtKey(configs, key, advice))
    ]
  }
}

/** The profiles that hold when none is chosen: the default ones, and the first of each other group. */
function profilesOf({values}: ConfigFile): string[] {
  const {default: chosen, group} = recordOf(values.profile)
  const groups = listOf(group).some(Array.isArray) ? listOf(group) : [group]
  const defaults = listOf(chosen)
  const firsts = groups
    .map(listOf)
    .filter((names) => !names.some((name) => defaults.includes(name)))
    .flatMap((names) => names.slice(0, 1))
  return [...defaults, ...firsts].map(String)
}

/** A config, the files of its profiles, and those that each names in `metadata-files`. */
function withOthers(main: ConfigFile, root: string): ConfigFile[] {
  const existing = (names: unknown[]): ConfigFile[] =>
    names
      .map((name) => path.resolve(root, String(name)))
      .filter(existsSync)
      .map((name) => readConfigFile(name))
  const profiles = existing(profilesOf(main).map((name) => `_quarto-${name}.yml`))
  return [main, ...profiles].flatMap((config) => [
    config,
    ...existing(listOf(config.values['metadata-files']))
  ])
}

/** Quarto merges objects and joins lists. Deeper levels hold nothing that is read here. */
function merged(first: Values, second: Values): Values {
  const merge = (old: unknown, value: unknown, levels: number): unknown => {
    if (Array.isArray(old) && Array.isArray(value)) return [...new Set([...old, ...value])]
    if (!isRecord(old) || !isRecord(value) || levels === 0) return value
    const entries = Object.keys(value).map((key) => [key, merge(old[key], value[key], levels - 1)])
    return {...old, ...Object.fromEntries(entries)}
  }
  return merge(first, second, 4) as Values
}

/** An extension's format is named `name-html`. */
function htmlOptions(format: unknown): Values {
  const formats = recordOf(format)
  const other = Object.keys(formats).find((name) => /(?:^|-)html\b/.test(name)) ?? 'html'
  return recordOf(formats.html ?? formats[other])
}

/** Each is a file's name, `{file}` or `{text}`. */
function preamblesOf(root: string, options: Values): string[] {
  const items = ['include-in-header', 'include-before-body'].flatMap((key) => listOf(options[key]))
  return [
    ...listOf(options['header-includes']).flatMap((text) => textOf(text) ?? []),
    ...items.flatMap(
      (item) => textOf(recordOf(item).text) ?? textsOf(root, [recordOf(item).file ?? item])
    )
  ]
}
