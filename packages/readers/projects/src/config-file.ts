import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {parseSettings} from '@remark-numbering/core/front-matter'
import {decodeText, isRecord} from '@remark-numbering/core/internal'
import type {Hint} from './project.js'

export type Values = Record<string, unknown>

export interface ConfigFile {
  file: string
  text: string
  values: Values
}

export function readText(file: string): string {
  if (!existsSync(file)) throw new Error(`Cannot find \`${path.relative('.', file)}\``)
  return decodeText(readFileSync(file))
}

/** Reads YAML, or what `parse` reads. Throws if it cannot. */
export function readConfigFile(file: string, parse = parseSettings): ConfigFile {
  const text = readText(file)
  try {
    return {file, text, values: recordOf(parse(text))}
  } catch (error) {
    throw new Error(`Cannot read \`${path.basename(file)}\`: ${(error as Error).message}`)
  }
}

export const recordOf = (value: unknown): Values => (isRecord(value) ? value : {})

export const listOf = (value: unknown): unknown[] => [value ?? []].flat()

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined

/** The tools' YAML also takes `no` and `off`. */
export const isOff = (value: unknown): boolean => /^(?:false|no|off)$/i.test(String(value))

/** A hint at the first line that has a key. */
export function hintAtKey(configs: readonly ConfigFile[], key: string, advice: string): Hint {
  const lineIn = ({text}: ConfigFile): number =>
    text
      .split('\n')
      .findIndex((line) => line.replace(/#.*/, '').includes(key.split('.')[0] as string)) + 1
  const config = configs.find(lineIn) ?? (configs[0] as ConfigFile)
  const reason = `Unexpected \`${key}\`, which is not read; ${advice}`
  return {file: config.file, line: lineIn(config) || 1, reason}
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
