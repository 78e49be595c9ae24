import type {Construct} from 'micromark-util-types'
import {lineBlock} from './lines.js'

const closing = /^(?:---|\.\.\.)\s*$/

/** YAML further down a page, whose last line CommonMark would make a heading. */
export const metadata: Construct = lineBlock('pandocMetadata', (first, context) => {
  const {line, column} = context.now()
  const isNested = column > first.length + 1
  // The top of the page is for the plugin that reads front matter.
  if (first.trimEnd() !== '---' || line === 1 || isNested || context.interrupt) return undefined
  let count = 0
  return {
    next(text) {
      if (count++ === 0) return /^[a-z][\w-]*:(?: |$)/.test(text) ? 'more' : 'outside'
      if (closing.test(text)) return 'last'
      return /^(?:[\w-]+:(?: |$)|[\s#-]|$)/.test(text) ? 'more' : 'outside'
    },
    finish: (lines) =>
      lines.length > 2 && closing.test(lines.at(-1) ?? '') ? lines.join('\n') : undefined
  }
})
