import type {Context} from '@remark-numbering/core/internal'

/** The tool whose project a page is in, as the book that read its config describes it. */
export interface Tool {
  name: 'quarto' | 'bookdown'
  /** Quarto's active profiles. */
  profiles?: string[]
  /** All that Quarto's configs set for the page. */
  metadata?: Record<string, unknown>
  /** What the page's front matter sets for Quarto, and is not followed. */
  unread?: Array<{key: string; reason: string}>
  /** The files that bookdown joins, and those that it runs before each, from the root. */
  files?: string[]
  scripts?: string[]
}

export const toolOf = ({host}: Context): Tool | undefined => host.defaults?.tool as Tool | undefined

/** The text of a file of the project, or none if it cannot be read. */
export function textOf({host}: Context, name: string): string {
  const file = host.readFile?.(`/${name}`)
  return file && 'text' in file ? file.text : ''
}
