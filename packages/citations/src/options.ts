import {createHash} from 'node:crypto'
import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {checkOptions, didYouMean, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {libraries, requireLibraries} from './libraries.js'

export interface Options {
  /** One or more files of BibTeX, BibLaTeX or CSL-JSON. */
  bibliography: string | readonly string[]
  /**
   * A style's `.csl` file, or a style that Citation.js carries: `apa`, `vancouver` or `harvard1`.
   * @default 'apa'
   */
  csl?: string | undefined
  /** Works that are listed although nothing cites them, as in `@a, @b`, or `@*` for all. */
  nocite?: string | undefined
}

/** The options, with absolute paths. */
export interface Settings extends Options {
  bibliography: readonly string[]
  csl: string
}

const isFile = (name: string): boolean => Boolean(statSync(name, {throwIfNoEntry: false})?.isFile())

/** Throws if an option is wrong, or if a file or a library is missing. Paths start from `folder`. */
export function readOptions(options: Readonly<Options> | null | undefined, folder = '.'): Settings {
  checkOptions(options, ['bibliography', 'csl', 'nocite'])
  const {bibliography, csl = 'apa', nocite} = options ?? {}
  const files: unknown[] = [bibliography].flat()
  if (files.length === 0 || !files.every((name) => typeof name === 'string'))
    rejectOption(unexpected(bibliography, 'bibliography', 'a file, or a list of files'))
  for (const [name, value] of Object.entries({csl, nocite: nocite ?? ''}))
    if (typeof value !== 'string') rejectOption(unexpected(value, name, 'text'))

  const fileOf = (name: string, option: string): string => {
    const file = path.resolve(folder, name)
    if (/^https?:/i.test(name))
      rejectOption(unexpected(name, option, 'a file, as nothing is fetched; save it first'))
    if (!isFile(file)) rejectOption(`Cannot find the file \`${name}\` of \`${option}\``)
    return file
  }
  const isName = /^[\w-]+$/.test(csl) && !isFile(path.resolve(folder, csl))
  const settings = {
    bibliography: files.map((name) => fileOf(name as string, 'bibliography')),
    csl: isName ? csl : fileOf(csl, 'csl'),
    nocite
  }
  try {
    requireLibraries()
  } catch (error) {
    rejectOption((error as Error).message)
  }
  if (isName && csl !== 'apa' && !libraries().styles.get(csl)) {
    const carried = libraries().styles.list()
    const expected = `a \`.csl\` file, or one of \`${carried.join('`, `')}\``
    rejectOption(unexpected(csl, 'csl', expected) + didYouMean(csl, carried))
  }
  return settings
}

/** The files that citations are made from. */
export function filesOf({bibliography, csl}: Settings): string[] {
  return [...bibliography, csl].filter((name) => path.isAbsolute(name))
}

/** It changes with those files, for the caches of hosts. */
export function digestOf(settings: Settings): string {
  const hash = createHash('sha1').update(JSON.stringify(settings))
  for (const file of filesOf(settings).filter(isFile)) hash.update(readFileSync(file))
  return hash.digest('hex')
}
