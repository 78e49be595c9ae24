import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {decodeText, isRecord, unexpected} from '@remark-numbering/core/internal'
import {parseSettings} from '@remark-numbering/front-matter'
import type {Hint, Project} from './project.js'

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

/** Makes YAML of R's `key: !expr code`. The key becomes `key!`, so that nothing takes the code for its value. */
export const withoutCode = (text: string): string =>
  text.replace(
    /(?:(:)|(?<=-))( +)!(?:expr|r)(?=\s)/g,
    (_all, colon, gap) => `${colon ? '!:' : ''}${gap}!!str`
  )

const parseYaml = (text: string): unknown => parseSettings(withoutCode(text))

/** Reads YAML, or what `parse` reads. Throws if it cannot. */
export function readConfigFile(file: string, parse = parseYaml): ConfigFile {
  const text = readText(file)
  return {file, text, values: inFile(file, () => recordOf(parse(text)))}
}

/** Reads those of some files that exist. */
export function existingConfigs(folder: string, names: readonly unknown[]): ConfigFile[] {
  return existingFiles(folder, names).map((file) => readConfigFile(file))
}

function existingFiles(folder: string, names: readonly unknown[]): string[] {
  return names
    .flatMap((name) => (typeof name === 'string' ? path.resolve(folder, name) : []))
    .filter((file) => statSync(file, {throwIfNoEntry: false})?.isFile())
}

/** Merges objects and joins lists, as Quarto does. Deeper levels hold nothing that is read here. */
export function merged(first: Values, second: Values): Values {
  const merge = (old: unknown, value: unknown, levels: number): unknown => {
    if (Array.isArray(old) && Array.isArray(value)) {
      const items = [...old, ...value].map((item) => [JSON.stringify(item), item] as const)
      return [...new Map(items).values()]
    }
    if (!isRecord(old) || !isRecord(value) || levels === 0) return value
    const entries = Object.keys(value).map((key) => [key, merge(old[key], value[key], levels - 1)])
    return {...old, ...Object.fromEntries(entries)}
  }
  return merge(first, second, 4) as Values
}

export const recordOf = (value: unknown): Values => (isRecord(value) ? value : {})

export const listOf = (value: unknown): unknown[] => [value ?? []].flat()

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

/** What a title page shows. A value that the tool would compute is left out. */
export function titlePageOf(
  values: Values
): Pick<Project, 'title' | 'subtitle' | 'authors' | 'date'> {
  const plain = (value: unknown): string | undefined =>
    /`r |\{\{<|^(?:today|now|last-modified)$/.test(String(value)) ? undefined : textOf(value)
  const authors = listOf(values.author ?? values.authors).flatMap((author) => {
    const {name = author} = recordOf(author)
    const {literal, given, family} = recordOf(name)
    return plain(name) ?? plain(literal) ?? ([given, family].filter(textOf).join(' ') || [])
  })
  return {
    title: textOf(values.title),
    subtitle: plain(values.subtitle),
    authors,
    date: plain(values.date)
  }
}

/** The tools' YAML also takes `no` and `off`. */
export const isOff = (value: unknown): boolean => /^(?:false|no|off)$/i.test(String(value))

/** A hint at the first line that has some text. */
export function hintAt(configs: readonly ConfigFile[], typed: string, reason: string): Hint {
  const lineIn = ({text}: ConfigFile): number =>
    text.split('\n').findIndex((line) => line.replace(/#.*/, '').includes(typed)) + 1
  const config = configs.find(lineIn) ?? (configs[0] as ConfigFile)
  return {file: config.file, line: lineIn(config) || 1, reason}
}

export const notRead = (key: string, advice: string): string =>
  `Unexpected \`${key}\`, which is not read; ${advice}`

export function hintAtKey(configs: readonly ConfigFile[], key: string, advice: string): Hint {
  return hintAt(configs, key, notRead(key, advice))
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
  return existingFiles(root, names).map((file) => readFileSync(file, 'utf8'))
}
