// Finds what describes the book of a file. Only names and plain data are read, and nothing is run.
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {filesOfRecord, readRecord, recordFolder} from '@remark-numbering/site-kit'
import {globSync} from 'tinyglobby'

export interface Source {
  kind: 'config' | 'record' | 'folder'
  /** The file that describes the books. For a `folder`, it is that folder. */
  path: string
  /** Where its pages are looked for. */
  folder: string
}

const configNames = [
  'remark-numbering.yaml',
  'remark-numbering.yml',
  '_quarto.yml',
  '_quarto.yaml',
  '_bookdown.yml',
  'book.toml'
]

export function isInside(folder: string, file: string): boolean {
  const way = path.relative(folder, file)
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way)
}

/** A file's folder and those above it, as far as the workspace goes. */
export function foldersAbove(file: string, workspace: string | undefined): string[] {
  const folder = path.dirname(file)
  if (folder === file || file === workspace) return []
  return [folder, ...foldersAbove(folder, workspace)]
}

export function configSource(file: string): Source {
  return {kind: 'config', path: file, folder: path.dirname(file)}
}

/** `workspace` is the editor's folder that holds the file, if there is one. */
export function sourceOf(file: string, workspace: string | undefined): Source {
  const folders = foldersAbove(file, workspace)
  const named = (names: string[]): string[] =>
    folders.flatMap((folder) => names.map((name) => path.join(folder, name))).filter(existsSync)
  const config = named(configNames)[0] ?? named(['SUMMARY.md']).find(isListOfPages)
  if (config) return configSource(config)

  const above = folders.flatMap((folder) => recordsIn(folder, '.'))
  // A site may be in a folder beside its pages.
  const beside = workspace ? recordsIn(workspace, '{*,*/*}') : []
  const record = [...above, ...beside].find((source) => lists(source, file)) ?? above[0]
  const folder = workspace ?? path.dirname(file)
  return record ?? {kind: 'folder', path: folder, folder}
}

/** Many a `SUMMARY.md` is only a summary. */
function isListOfPages(file: string): boolean {
  try {
    return /^\s*(?:[-*] +)?\[.*\]\([^:]*\.md>?\)\s*$/m.test(readFileSync(file, 'utf8'))
  } catch {
    return false
  }
}

/** The record of a site's main language has the shortest name, and comes first. */
function recordsIn(folder: string, sites: string): Source[] {
  return globSync(path.posix.join(sites, recordFolder, '*.json'), {cwd: folder, absolute: true})
    .sort((a, b) => a.length - b.length)
    .map((name) => {
      const site = path.resolve(name, '..', ...recordFolder.split('/').fill('..'))
      return {kind: 'record', path: path.resolve(name), folder: site}
    })
}

function lists(source: Source, file: string): boolean {
  try {
    return filesOfRecord(readRecord(source.path, source.folder)).includes(file)
  } catch {
    return false
  }
}

/** The Markdown files in a folder, without those of packages and the usual output of builds. */
export function pagesIn(folder: string, deep = Number.POSITIVE_INFINITY): string[] {
  return globSync('**/*.{md,mdx,markdown,qmd,rmd,Rmd,qd}', {
    cwd: folder,
    deep,
    followSymbolicLinks: false,
    ignore: ['**/{node_modules,_book,_site,_freeze}/**', '{dist,build,out,target}/**']
  })
    .sort()
    .map((name) => path.join(folder, name))
}
