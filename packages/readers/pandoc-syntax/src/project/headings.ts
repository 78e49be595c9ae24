// To Pandoc a `#` line is text if it is indented, or if it stands straight under other text.
// An underline makes a heading of one line only.
import {isBlank, type Page} from '@remark-numbering/core'
import type {Heading, RootContent} from 'mdast'
import {endsInInlineTag} from '../convert/html.js'

/** Whether Pandoc would read on from a block into the next line. */
function takesNextLine(node: RootContent): boolean {
  if (node.type === 'pandocMath') return node.value.startsWith('$$')
  if (node.type !== 'paragraph') return node.type === 'list' || node.type === 'blockquote'
  const last = node.children.findLast((child) => !isBlank(child))
  return last?.type === 'html' ? endsInInlineTag(last.value) : last?.type !== 'pandocTex'
}

/** Takes a page's blocks as they were parsed. */
export function headingsInText(nodes: readonly RootContent[]): Heading[] {
  return nodes.filter((node, index): node is Heading => {
    const start = node.position?.start
    if (node.type !== 'heading' || start?.offset === undefined) return false
    const above = nodes[index - 1]
    const end = above?.position?.end
    const touches = above && end && end.file === start.file && end.line === start.line - 1
    const isLong = (node.position?.end.line ?? 0) - start.line > 1
    return start.column > 1 || isLong || Boolean(touches && takesNextLine(above))
  })
}

/** They stay headings, as the author meant, and move no number from what those tools give. */
export function leaveUncounted(page: Page, headings: readonly Heading[]): void {
  for (const node of headings) {
    node.data = {...node.data, numberingDecorative: true}
    const reason =
      'Unexpected heading that Pandoc reads as text, so it takes no number; give it a blank line above it, and no indent'
    page.hint('near-miss', reason, node)
  }
}
