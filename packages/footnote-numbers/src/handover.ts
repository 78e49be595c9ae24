// What the remark half tells the rehype half, and the reverse. The symbols are global because a
// host may load the two halves as separate copies of this module.
import type {Language} from '@remark-numbering/core'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'

export const languageKey = Symbol.for('remark-numbering.footnotes.language')
export const rehypeKey = Symbol.for('remark-numbering.footnotes.rehype')

export type FileWithLanguage = VFile & {[languageKey]?: Language}

/** Whether a processor makes HTML without the rehype half. One that stops short may hand on to it. */
export function lacksRehype(processor: Processor): boolean {
  if (rehypeKey in processor) return false
  return processor.attachers.some(([{name}, destination]) => {
    if (name !== 'remarkRehype') return name === 'remarkHtml'
    // `remark-rehype` may be given another processor to run.
    const bridged = destination as Partial<Processor> | null | undefined
    return !(bridged?.freeze && rehypeKey in bridged.freeze())
  })
}
