import type {Syntax} from '@remark-numbering/core'
import type {Blockquote} from 'mdast'

declare module 'mdast' {
  interface Data {
    /** A reader of another syntax has this block named and counted by another term. */
    numberingTerm?: string
  }
}

export const syntax: Syntax = {marks: {}, directives: {':::box': 'title'}}

/** Takes `[!NOTE]` or its like off the start of a quote, and gives the type. */
export function takeAlertMarker(quote: Blockquote): string | undefined {
  const [paragraph] = quote.children
  const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  if (paragraph?.type !== 'paragraph' || first?.type !== 'text') return undefined
  const match = /^\[!(note|tip|important|warning|caution)\]\s*/i.exec(first.value)
  if (!match) return undefined

  first.value = first.value.slice(match[0].length)
  if (!first.value) paragraph.children.shift()
  if (paragraph.children[0]?.type === 'break') paragraph.children.shift()
  if (paragraph.children.length === 0) quote.children.shift()
  return match[1]?.toLowerCase()
}
