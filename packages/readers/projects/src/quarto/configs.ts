// Which files Quarto takes a book's settings from, and how it merges them.
import {existsSync} from 'node:fs'
import path from 'node:path'
import {
  type ConfigFile,
  existingConfigs,
  listOf,
  merged,
  readText,
  recordOf,
  textOf,
  type Values
} from '../config-file.js'

const variable = /^\s*(?:export\s+)?QUARTO_PROFILE\s*=\s*["']?([^"'#\r\n]*)/m

/** The files that may choose the profiles. The first that does so holds. */
export const environmentFiles = (root: string): string[] =>
  ['_environment.local', '_environment'].map((name) => path.join(root, name)).filter(existsSync)

/** The first of `name.yml` and `name.yaml` that exists, if any. */
const either = (folder: string, name: string, end = ''): ConfigFile[] =>
  existingConfigs(folder, [`${name}.yml${end}`, `${name}.yaml${end}`]).slice(0, 1)

/** A config, and the files that it names in `metadata-file` and `metadata-files`. */
function withIncluded(config: ConfigFile): ConfigFile[] {
  const names = ['metadata-file', 'metadata-files'].flatMap((key) => listOf(config.values[key]))
  return [config, ...existingConfigs(path.dirname(config.file), names)]
}

/** A project's configs, of which the last wins, and its active profiles, of which the first does. */
export function readConfigs(main: ConfigFile): {configs: ConfigFile[]; profiles: string[]} {
  const root = path.dirname(main.file)
  const own = withIncluded(main)
  const local = either(root, '_quarto', '.local')
  const {default: usual, group} = recordOf(valuesOf(own).profile)
  const choices = [
    process.env.QUARTO_PROFILE,
    ...environmentFiles(root).map((file) => variable.exec(readText(file))?.[1]),
    recordOf(valuesOf(local).profile).default,
    usual
  ]
  const profiles: string[] =
    choices.map((choice) => String(choice ?? '').match(/[^\s,]+/g)).find(Boolean) ?? []
  for (const names of listOf(group).some(Array.isArray) ? listOf(group) : [group]) {
    const members = listOf(names).map(String)
    if (!members.some((name) => profiles.includes(name))) profiles.push(...members.slice(0, 1))
  }
  const others = profiles.toReversed().flatMap((name) => either(root, `_quarto-${name}`))
  return {configs: [...own, ...[...others, ...local].flatMap(withIncluded)], profiles}
}

/** The `_metadata.yml` files that hold in a folder. That of the root holds in no other. */
export function folderConfigs(root: string, folder: string): ConfigFile[] {
  const steps = folder.split('/')
  return steps
    .flatMap((_, at) => either(path.join(root, ...steps.slice(0, at + 1)), '_metadata'))
    .flatMap(withIncluded)
}

/** `_language.yml` and the file that `language` names, each with its variants for a language. */
export function languageConfigs(root: string, options: Values): ConfigFile[] {
  return ['_language.yml', textOf(options.language) ?? []].flat().flatMap((name) => [
    ...existingConfigs(root, [name]).map((config) => ({
      ...config,
      values: {language: config.values}
    })),
    ...variantsOf(options).flatMap((tag) =>
      existingConfigs(root, [name.replace(/(?=\.\w+$)/, () => `-${tag}`)]).map((config) => ({
        ...config,
        values: {language: {[tag]: config.values}}
      }))
    )
  ])
}

/** `de` and `de-CH` for `lang: de-CH`. */
export function variantsOf({lang}: Values): string[] {
  const subtags = (textOf(lang) ?? 'en').split('-')
  return subtags.map((_, at) => subtags.slice(0, at + 1).join('-'))
}

export const valuesOf = (configs: readonly ConfigFile[]): Values =>
  configs.map((config) => config.values).reduce(merged, {})

/** Some settings with those for HTML on top. An extension's format is named `name-html`. */
export function forHtml(values: Values): Values {
  const formats = recordOf(values.format)
  const other = Object.keys(formats).find((name) => /(?:^|-)html\b/.test(name)) ?? 'html'
  return merged(values, recordOf(formats.html ?? formats[other]))
}
