import {existsSync} from 'node:fs'
import path from 'node:path'
import {isRecord} from '@remark-numbering/core/internal'
import {globSync} from 'tinyglobby'
import {
  type ConfigFile,
  existingPage,
  hintAt,
  hintAtEntry,
  isMarkdown,
  isOff,
  listOf,
  textOf,
  unknownExtension
} from '../config-file.js'
import type {Hint} from '../project.js'

/** `rmd_files`, or else all by name, then those of `rmd_subdir`; with `index` first. */
export function filesOf(root: string, config: ConfigFile, hints: Hint[]): string[] {
  const {values} = config
  const extension = isOff(values.include_md ?? false) ? 'rmd' : '{rmd,md}'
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
