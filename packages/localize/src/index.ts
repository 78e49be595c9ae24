import type {Transform} from '@remark-numbering/core'
import {readMatterKey} from '@remark-numbering/front-matter'
import type {Processor} from 'unified'
import * as locales from './languages.js'
import {localize, type Options} from './plugin.js'

export type {Options}

const languages = [...Object.values(locales), {...locales.nb, tag: 'no'}]

/** Gives the page a language, and resolves `:localize[table:key]`. */
export default function remarkLocalize(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  return localize(this, options, {languages, readMatterKey})
}
