import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/front-matter'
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
    const {part, section, href, file, text, chapters, contents} = recordOf(item)
    const title = part ?? section
    const name = textOf(item) ?? textOf(href) ?? textOf(file) ?? textOf(title) ?? ''
    const page = isPage(name) && !name.includes('://') ? pageEntry(root, name) : undefined
    const pages = readOutline(root, listOf(chapters ?? contents), leftOut, false)
    if (title === undefined || !isTop) {
      const isRuleOrLink = /^-{3,}$|:\/\/|^mailto:/.test(name || String(text))
      if (!page && !isRuleOrLink && pages.length === 0) leftOut.push(item)
      // A book has one level of parts. The page of a deeper one has no number either.
      if (pages.length > 0) return page ? [{page, unnumbered: true}, ...pages] : pages
      return page ? [page] : []
    }
    return [
      {
        part: page && name === title ? titleOf(root, page) : String(title),
        ...(page && {page}),
        pages
      }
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
