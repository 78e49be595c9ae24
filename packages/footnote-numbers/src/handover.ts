// What the remark half tells the rehype half, and the reverse. The symbols are global because a
// host may load the two halves as separate copies of this module.
import type {Language} from '@remark-numbering/core'
import type {VFile} from 'vfile'

export const languageKey = Symbol.for('remark-numbering.footnotes.language')
export const rehypeKey = Symbol.for('remark-numbering.footnotes.rehype')

export type FileWithLanguage = VFile & {[languageKey]?: Language}
