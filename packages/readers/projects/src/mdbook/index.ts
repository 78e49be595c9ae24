import {existsSync} from 'node:fs'
import path from 'node:path'
import {parse as parseToml} from 'smol-toml'
import {
  type ConfigFile,
  hintAtKey,
  inFile,
  readConfigFile,
  recordOf,
  textOf,
  titlePageOf
} from '../config-file.js'
import {type Project, withLevels} from '../project.js'
import {readOutline} from './summary.js'

/** mdBook nests without a limit. */
const levels = 12

export function readBookToml(file: string): Project {
  const config = readConfigFile(file, parseToml)
  return project(summaryOf(config), config)
}

/** The `book.toml` that leads to this file is read too. */
export function readSummary(file: string): Project {
  const config = ['book.toml', '../book.toml']
    .map((name) => path.resolve(path.dirname(file), name))
    .filter(existsSync)
    .map((name) => readConfigFile(name, parseToml))
    .find((found) => summaryOf(found) === file)
  return project(file, config)
}

function summaryOf({file, values}: ConfigFile): string {
  return path.resolve(path.dirname(file), textOf(recordOf(values.book).src) ?? 'src', 'SUMMARY.md')
}

function project(summary: string, config: ConfigFile | undefined): Project {
  const {chapters, hints} = inFile(summary, () => readOutline(summary))
  const {book, build, output, preprocessor} = config?.values ?? {}
  const html = recordOf(recordOf(output).html)
  const preprocessors = Object.keys(recordOf(preprocessor))
  for (const name of preprocessors.filter((each) => /summary|number|theorem/.test(each)))
    if (config) hints.push(hintAtKey([config], name, 'no preprocessor is run'))
  return {
    book: {root: path.dirname(summary), chapters, sections: 'entries'},
    defaults: {
      doctype: 'book',
      topLevel: 1,
      doclang: textOf(recordOf(book).language),
      numbering: {
        headings: !html['no-section-label'] && withLevels(levels),
        parts: false,
        figures: false,
        tables: false,
        code: false
      }
    },
    markdown: preprocessors.includes('katex')
      ? 'gfm-math'
      : html['mathjax-support']
        ? 'gfm-mathjax'
        : 'gfm',
    readmeIsIndex:
      recordOf(build)['use-default-preprocessors'] !== false || preprocessors.includes('index'),
    ...titlePageOf(recordOf(book)),
    preambles: [],
    files: config ? [config.file, summary] : [summary],
    hints
  }
}
