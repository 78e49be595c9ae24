import {readFileSync} from 'node:fs'
import path from 'node:path'
import remarkBook from 'remark-numbering/book'
import remarkPandoc from 'remark-numbering/pandoc'
import {temporaryFolder} from './folder.js'
import {createProcessor, inspect} from './render.js'

/** Writes another tool's project, and gives a function that renders one of its pages. */
export function createProject(files, from = '_quarto.yml', {options, reader} = {}) {
  const folder = temporaryFolder(files)
  const after = [
    [remarkBook, {from: path.join(folder, from)}],
    [remarkPandoc, reader]
  ]
  const processor = createProcessor({options, after, toHast: {allowDangerousHtml: true}})
  const page = (name) => {
    const file = path.join(folder, name)
    return inspect(processor, {path: file, value: readFileSync(file, 'utf8')})
  }
  return {folder, page}
}

export const numbers = '[data-number] @dataNumber'
export const figure = (id) => `\n\n![C](a.png){#fig-${id}}\n\n`
export const quarto = (chapters, more = '') => `book:\n  chapters: [${chapters}]\n${more}`
export const labelsOf = (entries) =>
  entries.flatMap(({number, title, pages}) => [`${number ?? '-'} ${title}`, ...labelsOf(pages)])
