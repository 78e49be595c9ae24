import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/core/front-matter'
import {existingPage, isMarkdown, listOf, readText, recordOf, textOf} from '../config-file.js'
import type {Entry} from '../project.js'

const isPage = (name: string): boolean => isMarkdown(name) || /\.ipynb$/i.test(name)

/** Reads `chapters` or `appendices`. An item that gives no page is added to `leftOut`. */
export function readOutline(
  root: string,
  items: readonly unknown[],
  leftOut: unknown[],
  isTop = true
): Entry[] {
  return items.flatMap((item): Entry[] => {
    const {part, href, file, text, chapters} = recordOf(item)
    const name = textOf(item) ?? textOf(href) ?? textOf(file) ?? textOf(part) ?? ''
    const page = isPage(name) && !name.includes('://') ? pageEntry(root, name) : undefined
    if (part === undefined || !isTop) {
      const isRuleOrLink = /^-{3,}$|:\/\/|^mailto:/.test(name || String(text))
      if (!page && !isRuleOrLink) leftOut.push(item)
      else leftOut.push(...listOf(chapters))
      return page ? [page] : []
    }

    const pages = readOutline(root, listOf(chapters), leftOut, false)
    return [
      {part: page && name === part ? titleOf(root, page) : String(part), ...(page && {page}), pages}
    ]
  })
}

/** The title of a part that is a file, for lists of contents. */
function titleOf(root: string, page: string): string {
  const {matter, body} = splitFrontMatter(readText(path.resolve(root, page)))
  const heading = /^#+ +([^{\r\n]+)/m.exec(body)?.[1]
  return String(matter.title ?? heading ?? '').trim() || page
}

function pageEntry(root: string, name: string): string {
  if (/\.ipynb$/i.test(name))
    throw new Error(
      `Cannot read the notebook \`${name}\`; make it Markdown with \`quarto convert\``
    )
  return existingPage(root, name.replace(/^\//, ''))
}
