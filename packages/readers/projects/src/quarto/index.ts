import path from 'node:path'
import {
  hintAt,
  hintAtEntry,
  listOf,
  merged,
  readConfigFile,
  recordOf,
  textOf,
  textsOf,
  titlePageOf,
  type Values
} from '../config-file.js'
import type {Entry, Project} from '../project.js'
import {
  environmentFiles,
  folderConfigs,
  forHtml,
  languageConfigs,
  readConfigs,
  valuesOf
} from './configs.js'
import {readOutline} from './outline.js'
import {readSettings, unreadIn} from './settings.js'

export function readQuarto(file: string): Project {
  const root = path.dirname(file)
  const {configs, profiles} = readConfigs(readConfigFile(file))
  const options = forHtml(valuesOf(configs))
  const book = recordOf(options.book)
  const leftOut: unknown[] = []
  const items = [...listOf(book.chapters), ...listOf(book.references)]
  const chapters = readOutline(root, items, leftOut)
  if (chapters.length === 0) throw new Error('Expected a book, with `chapters` under `book`')
  const appendices = readOutline(root, listOf(book.appendices), leftOut)

  const languages = languageConfigs(root, options)
  const metadata = merged(valuesOf(languages), {...options, language: recordOf(options.language)})
  const names = new Set(pagesIn([...chapters, ...appendices]).map(path.posix.dirname))
  const folders = Array.from(names, (name) => ({name, configs: folderConfigs(root, name)}))
  const inFolders = new Map(folders.flatMap((each) => each.configs).map((one) => [one.file, one]))
  return {
    book: {root, chapters, appendices, sections: 'chapters'},
    defaults: {...readSettings(metadata), tool: {name: 'quarto', profiles, metadata}},
    folders: Object.fromEntries(
      folders.map((each) => [each.name, forHtml(valuesOf(each.configs))])
    ),
    markdown: 'pandoc',
    ...titlePageOf(book),
    preambles: preamblesOf(root, options),
    files: [
      ...[...configs, ...languages, ...inFolders.values()].map((config) => config.file),
      ...environmentFiles(root)
    ],
    hints: [
      ...leftOut.map((entry) => hintAtEntry(configs, entry)),
      ...unreadIn(metadata).map(({key, reason}) => hintAt(configs, key, reason)),
      ...[...inFolders.values()].flatMap((config) =>
        unreadIn(forHtml(config.values)).map(({key, reason}) => hintAt([config], key, reason))
      )
    ]
  }
}

function pagesIn(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) =>
    typeof entry === 'string'
      ? path.posix.normalize(entry)
      : pagesIn([...('page' in entry && entry.page ? [entry.page] : []), ...(entry.pages ?? [])])
  )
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
