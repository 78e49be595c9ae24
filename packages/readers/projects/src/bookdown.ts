import {existsSync} from 'node:fs'
import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/core/front-matter'
import {isRecord} from '@remark-numbering/core/internal'
import {globSync} from 'tinyglobby'
import {
  type ConfigFile,
  existingPage,
  hintAt,
  hintAtEntry,
  hintAtKey,
  isMarkdown,
  isOff,
  listOf,
  readConfigFile,
  readText,
  recordOf,
  textOf,
  textsOf,
  unknownExtension,
  type Values
} from './config-file.js'
import {allLevels, type Entry, type Hint, type Project, stdTable, withLevels} from './project.js'

/** The entries in `std`, by the keys of `language: label:`. */
const terms = {
  fig: 'figure',
  tab: 'table',
  thm: 'theorem',
  lem: 'lemma',
  cor: 'corollary',
  prp: 'proposition',
  cnj: 'conjecture',
  def: 'definition',
  exm: 'example',
  exr: 'exercise'
}

export function readBookdown(file: string): Project {
  const root = path.dirname(file)
  const config = readConfigFile(file)
  const hints: Hint[] = []
  const [first, ...rest] = filesOf(root, config, hints)
  if (!first) throw new Error('Cannot find any `.Rmd` file beside it')

  // The first file's front matter is the whole book's, so its title is no chapter's.
  const text = readText(path.join(root, first))
  const {matter, body} = splitFrontMatter(text)
  const hasChapter = /^(?:# |={3,}\s*$)/m.test(body.replace(/^```[\s\S]*?^```/gm, ''))
  const chapters: Entry[] = [hasChapter ? first : {page: first, unnumbered: true}, ...rest]

  const outputFile = path.join(root, '_output.yml')
  const outputs: ConfigFile[] = [
    {file: path.join(root, first), text, values: recordOf(matter.output)},
    ...(existsSync(outputFile) ? [readConfigFile(outputFile)] : [])
  ]
  const html = htmlOptions(outputs)
  const isGlobal = String(html.global_numbering ?? isOff(html.number_sections))
  const headings = !isOff(html.number_sections) && withLevels(allLevels)
  const includes = recordOf(html.includes)
  const doclang = textOf(matter.lang)
  const names = stdTable(doclang, namesOf(config.values))
  const key = 'global_numbering' in html ? 'global_numbering' : 'number_sections'
  if (!isOff(isGlobal))
    hints.push(hintAtKey(outputs, key, 'the numbers of figures start with that of their chapter'))
  return {
    book: {root, chapters},
    defaults: {
      doctype: 'book',
      doclang,
      topLevel: 1,
      typedNumbers: 'both',
      allHeadings: true,
      numbering: {headings},
      ...names
    },
    markdown: 'r-markdown',
    title: textOf(matter.title),
    preambles: textsOf(root, [includes.in_header, includes.before_body].flat()),
    files: [file, ...outputs.map((output) => output.file)],
    hints
  }
}

/** `rmd_files`, or else all by name, then those of `rmd_subdir`; with `index` first. */
function filesOf(root: string, config: ConfigFile, hints: Hint[]): string[] {
  const {values} = config
  const extension = String(values.include_md) === 'true' ? '{rmd,md}' : 'rmd'
  const find = (folder: string): string[] =>
    globSync(`${folder}*.${extension}`, {cwd: root, caseSensitiveMatch: false}).sort(
      new Intl.Collator('en').compare
    )
  const {rmd_subdir: subdir = false, rmd_files: given} = values
  const folders = isOff(subdir)
    ? []
    : /^(?:true|yes)$/i.test(String(subdir))
      ? ['*']
      : listOf(subdir)
  const entries = listOf(isRecord(given) ? given.html : given)
  const listed = entries.flatMap((name) => textOf(name) ?? [])
  for (const entry of entries) {
    if (typeof entry !== 'string') hints.push(hintAtEntry([config], entry))
    else if (!isMarkdown(entry)) hints.push(hintAt([config], entry, unknownExtension(entry)))
  }
  for (const folder of folders.map(String))
    if (folder !== '*' && !existsSync(path.resolve(root, folder)))
      hints.push(hintAt([config], folder, `Cannot find the folder \`${folder}\` of \`rmd_subdir\``))
  const merged = path.parse(textOf(values.book_filename) ?? '_main').name
  const names = [
    ...(listed.length > 0 ? listed : find('')),
    ...folders.flatMap((folder) => find(`${path.posix.join(String(folder), '**')}/`))
  ]
    .map((name) => path.posix.normalize(name))
    .filter((name) => !path.basename(name).startsWith('_') && stemOf(name) !== merged)
    .map((name) => existingPage(root, name))
  return [...new Set([...names.filter((name) => stemOf(name) === 'index'), ...names])]
}

const stemOf = (name: string): string => name.replace(/\.\w+$/, '')

function htmlOptions(outputs: readonly ConfigFile[]): Values {
  const formats = outputs.flatMap(({values}) => Object.entries(values))
  return recordOf(formats.find(([name]) => /gitbook|html|bs4/.test(name))?.[1])
}

/** A name that R would compute is left out. */
function namesOf({language}: Values): Record<string, string> {
  const labels = recordOf(recordOf(language).label)
  return Object.fromEntries(
    Object.entries(terms).flatMap(([key, term]) => {
      const name = textOf(labels[key])?.trim()
      return name && !name.startsWith('function') ? [[term, name]] : []
    })
  )
}
