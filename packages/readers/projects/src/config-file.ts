import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {parseSettings} from '@remark-numbering/core/front-matter'
import {decodeText, isRecord, unexpected} from '@remark-numbering/core/internal'
import type {Hint} from './project.js'

export type Values = Record<string, unknown>

export interface ConfigFile {
  file: string
  text: string
  values: Values
}

class PlacedError extends Error {}

/** Makes an error of `read` name a file, unless it names another one already. */
export function inFile<Result>(file: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    if (error instanceof PlacedError) throw error
    throw new PlacedError(`In \`${path.relative('.', file)}\`: ${(error as Error).message}`)
  }
}

export function readText(file: string): string {
  if (!existsSync(file)) throw new Error(`Cannot find \`${path.relative('.', file)}\``)
  return inFile(file, () => decodeText(readFileSync(file)))
}

/** Reads YAML, or what `parse` reads. Throws if it cannot. */
export function readConfigFile(file: string, parse = parseSettings): ConfigFile {
  const text = readText(file)
  return {file, text, values: inFile(file, () => recordOf(parse(text)))}
}

export const recordOf = (value: unknown): Values => (isRecord(value) ? value : {})

export const listOf = (value: unknown): unknown[] => [value ?? []].flat()

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

/** The tools' YAML also takes `no` and `off`. */
export const isOff = (value: unknown): boolean => /^(?:false|no|off)$/i.test(String(value))

/** A hint at the first line that has some text. */
export function hintAt(configs: readonly ConfigFile[], typed: string, reason: string): Hint {
  const lineIn = ({text}: ConfigFile): number =>
    text.split('\n').findIndex((line) => line.replace(/#.*/, '').includes(typed)) + 1
  const config = configs.find(lineIn) ?? (configs[0] as ConfigFile)
  return {file: config.file, line: lineIn(config) || 1, reason}
}

export function hintAtKey(configs: readonly ConfigFile[], key: string, advice: string): Hint {
  const reason = `Unexpected \`${key}\`, which is not read; ${advice}`
  return hintAt(configs, key.split('.')[0] as string, reason)
}

export const isMarkdown = (name: string): boolean => /\.(?:[qr]?md|markdown)$/i.test(name)

/** bookdown and mdBook take any file for Markdown. */
export const unknownExtension = (name: string): string =>
  `Unexpected extension of the chapter \`${name}\`, which is read as Markdown`

/** The hint for an entry in a list of chapters that gives no page. */
export function hintAtEntry(configs: readonly ConfigFile[], entry: unknown): Hint {
  const typed = textOf(entry) ?? Object.values(recordOf(entry)).find(textOf) ?? 'chapters'
  const reason = unexpected(entry, 'chapters', 'the name of a Markdown file; it is left out')
  return hintAt(configs, String(typed), reason)
}

/** Throws if a chapter is missing, as all numbers after it would be wrong. */
export function existingPage(root: string, name: string): string {
  if (!existsSync(path.resolve(root, name))) throw new Error(`Cannot find the chapter \`${name}\``)
  return name
}

/** The texts of some files that a config names. One that is missing is the tool's to report. */
export function textsOf(root: string, names: readonly unknown[]): string[] {
  const files = names.flatMap((name) => (typeof name === 'string' ? path.resolve(root, name) : []))
  return files
    .filter((file) => statSync(file, {throwIfNoEntry: false})?.isFile())
    .map((file) => readFileSync(file, 'utf8'))
}
