import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import {
  type ConfigFile,
  existingConfigs,
  listOf,
  merged,
  readConfigFile,
  readText,
  recordOf,
  textOf,
  textsOf,
  titlePageOf,
  type Values,
  withoutCode
} from '../config-file.js'
import type {Entry, Hint, Project} from '../project.js'
import {filesOf} from './files.js'
import {hintsAtUnread, readSettings} from './settings.js'

export function readBookdown(file: string): Project {
  const root = path.dirname(file)
  const config = readConfigFile(file)
  const hints: Hint[] = []
  const files = filesOf(root, config, hints)
  const [first, ...rest] = files
  if (!first) throw new Error('Cannot find any `.Rmd` file beside it')

  // The first file's front matter is the whole book's, so its title is no chapter's.
  const text = readText(path.join(root, first))
  const {matter, body} = splitFrontMatter(withoutCode(text))
  const hasChapter = /^(?:# |={3,}\s*$)/m.test(body.replace(/^```[\s\S]*?^```/gm, ''))
  const chapters: Entry[] = [hasChapter ? first : {page: first, unnumbered: true}, ...rest]

  const outputs: ConfigFile[] = [
    ...existingConfigs(root, [matter.output_yaml, '_output.yml', '_output.yaml']).slice(0, 1),
    {file: path.join(root, first), text, values: recordOf(matter.output)}
  ]
  const html = htmlOptions(outputs)
  const includes = recordOf(html.includes)
  const scripts = listOf(config.values.before_chapter_script).map(String)
  return {
    book: {root, chapters},
    defaults: {
      ...readSettings(config.values, html, textOf(matter.lang)),
      tool: {name: 'bookdown', files, scripts}
    },
    markdown: 'r-markdown',
    ...titlePageOf(matter),
    preambles: textsOf(root, [includes.in_header, includes.before_body].flat()),
    files: [file, ...outputs.map((output) => output.file)],
    hints: [...hints, ...hintsAtUnread(config, outputs, html)]
  }
}

/** The options of the first format for HTML. Several files may each give some of them. */
function htmlOptions(outputs: readonly ConfigFile[]): Values {
  const names = outputs.flatMap(({values}) => Object.keys(values))
  const name = names.find((each) => /gitbook|html|bs4/.test(each)) ?? ''
  return outputs.map(({values}) => recordOf(values[name])).reduce(merged)
}
