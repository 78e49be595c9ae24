import path from 'node:path'
import {readBookdown} from './bookdown/index.js'
import {inFile} from './config-file.js'
import {readBookToml, readSummary} from './mdbook/index.js'
import type {Project} from './project.js'
import {readQuarto} from './quarto/index.js'

export type {Hint, Project} from './project.js'
export {defaultsOfPage} from './quarto/page.js'

const readers = new Map([
  ['_quarto.yml', readQuarto],
  ['_quarto.yaml', readQuarto],
  ['_bookdown.yml', readBookdown],
  ['book.toml', readBookToml],
  ['SUMMARY.md', readSummary]
])

/** The names of the files that `readProject` reads. */
export const projectFiles: readonly string[] = [...readers.keys()]

/** Reads the config of a Quarto, bookdown or mdBook project. An error names the file that has the fault. */
export function readProject(file: string): Project {
  return inFile(file, () => {
    const read = readers.get(path.basename(file))
    if (!read) throw new Error(`Expected a file with one of the names ${projectFiles.join(', ')}`)
    return read(path.resolve(file))
  })
}
