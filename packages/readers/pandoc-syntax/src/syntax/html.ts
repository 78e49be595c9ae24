import {hasMdx} from '@remark-numbering/core/internal'
import type {Construct} from 'micromark-util-types'
import {isBlankLine} from '../read/table-layout.js'
import {lineBlock} from './lines.js'

const blockStart =
  /^<\/?(?:div|center|details|summary|section|aside|figure|p|td)[\s>]|^<\/?\w[^<>]*>\s*$/i
const verbatim = /<(?:!|\?|(?:pre|script|style|textarea)\b)/i
/** It bounds how far an attempt that fails has read. */
const maxLines = 20

/**
 * HTML that a cell follows without a blank line. CommonMark would read the code as more HTML,
 * and after a blank line in it, its comments as headings.
 */
export const htmlAboveFence: Construct = lineBlock('pandocHtml', (first, {parser}) => {
  if (hasMdx(parser.constructs.text) || !blockStart.test(first) || verbatim.test(first))
    return undefined
  let count = 0
  let isAboveFence = false
  return {
    next(line) {
      isAboveFence = /^ {0,3}```+ *\{/.test(line)
      const ends = isAboveFence || isBlankLine(line) || verbatim.test(line) || ++count > maxLines
      return ends ? 'outside' : 'more'
    },
    finish: (lines) => (isAboveFence ? lines.join('\n') : undefined)
  }
})
