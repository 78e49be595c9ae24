import {type Transform, valueReader} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {en} from './locales/en.js'
import {type Options as CommonOptions, localize} from './plugin.js'
import type {Words} from './words.js'

export type {Words}

export interface Options extends CommonOptions {
  /** The built-in languages to have beside English, as imported: `[de, fr]`. */
  languages?: readonly Words[] | undefined
}

/**
 * The same plugin for a browser's bundle: it holds English, takes other languages as imports, and
 * brings no parser for front matter.
 */
export default function remarkLocalizeLite(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  const read = valueReader()
  read.options(options, ['doclang', 'localization', 'languages'])
  const {languages = [], ...common} = options ?? {}
  if (!Array.isArray(languages) || !languages.every((words) => typeof words?.tag === 'string'))
    read.reject(languages, 'languages', 'a list of imported languages, such as `[de, fr]`')
  return localize(this, common, {languages: [...languages, en]})
}
