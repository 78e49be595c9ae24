import type {Paragraph, PhrasingContent, RootContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'
import {toString as toText} from 'mdast-util-to-string'
import {decodeString} from 'micromark-util-decode-string'
import {toId} from './id-marks.js'
import {asTitle} from './title-tags.js'

/** A directive, taken apart. */
export interface DirectiveParts {
  /** Its label as inline content. Most HTML in it is text, as in every caption. */
  title: PhrasingContent[]
  /** Its label as plain text, without outer spaces. */
  label: string
  id: string | undefined
  /** The author's classes. */
  classes: string[]
  /** A container's content. */
  body: RootContent[]
}

export function partsOf(node: Directives): DirectiveParts {
  const isContainer = node.type === 'containerDirective'
  const [first] = node.children
  const holder =
    isContainer && first?.type === 'paragraph' && first.data?.directiveLabel
      ? (first as Paragraph)
      : undefined
  const title = isContainer ? (holder?.children ?? []) : node.children
  const label = title.map((part) =>
    part.type === 'numberingLiteral' ? decodeString(part.value) : toText(part)
  )
  return {
    title: asTitle(title),
    label: label.join('').trim(),
    id: toId(node.attributes?.id),
    classes: node.attributes?.class?.match(/\S+/g) ?? [],
    body: isContainer ? node.children.slice(holder ? 1 : 0) : []
  }
}
