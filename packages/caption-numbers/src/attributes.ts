import type {Attributes, IdMark, Page} from '@remark-numbering/core'
import type {Nodes} from 'mdast'

/** How each kind of element gets its caption. */
const spellings = {
  image: (caption: string) => `as the image’s title: \`![Alt](a.png "${caption}")\``,
  code: (caption: string) => `in quotes after the language: \`js "${caption}" {#id}\``,
  table: (caption: string) => `in quotes before the braces: \`"${caption}" {#id}\``
}

/** Reads an element's braces, and says where a `caption=` in them belongs. */
export function readBraces(
  page: Page,
  element: keyof typeof spellings,
  mark: IdMark | undefined,
  known: readonly string[],
  at: Nodes
): Attributes {
  const {caption, ...values} = mark?.values ?? {}
  if (!mark || caption === undefined) return page.readAttributes(mark, known, at)
  const reason = `Unexpected attribute \`caption\`, which does nothing; write the caption ${spellings[element](caption)}`
  page.hint('ignored-attribute', reason, at)
  return page.readAttributes({...mark, values}, known, at)
}
