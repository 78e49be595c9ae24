import {existsSync} from 'node:fs'
import path from 'node:path'
import {decodeUrl, limits} from '@remark-numbering/core/internal'
import type {Link as InlineLink, LinkReference, List, ListItem, Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {toString as toText} from 'mdast-util-to-string'
import {isMarkdown, readText, unknownExtension} from '../config-file.js'
import type {Entry, Hint} from '../project.js'

type Link = InlineLink | LinkReference

/** Reads `SUMMARY.md`: links in lists are numbered, other links are not, and a `#` starts a part. */
export function readOutline(file: string): {chapters: Entry[]; hints: Hint[]} {
  const hints: Hint[] = []
  const {children} = parse(readText(file))
  const definitions = children.filter((node) => node.type === 'definition')

  /** Nothing for a draft. */
  function pageOf(link: Link): string | undefined {
    const {url = ''} =
      'url' in link ? link : (definitions.find((each) => each.identifier === link.identifier) ?? {})
    const name = decodeUrl(url)
    if (!name) return undefined
    const line = link.position?.start.line ?? 1
    if (!existsSync(path.resolve(path.dirname(file), name))) {
      hints.push({file, line, reason: `Cannot find \`${name}\`, which is counted as a draft`})
      return undefined
    }
    if (!isMarkdown(name)) hints.push({file, line, reason: unknownExtension(name)})
    return name
  }

  function numbered({children, position}: ListItem): Entry {
    const [link] = linksIn(children[0])
    if (!link) throw new Error(`Expected a link in the item on line ${position?.start.line}`)
    const [page, title] = [pageOf(link), titleOf(link)]
    const pages = children.filter(isList).flatMap((list) => list.children.map(numbered))
    return page ? {page, defaultTitle: title, pages} : {title, pages, planned: true}
  }

  function unnumbered(link: Link): Entry[] {
    const page = pageOf(link)
    return page ? [{page, defaultTitle: titleOf(link), unnumbered: true}] : []
  }

  const chapters: Entry[] = []
  let part: Entry[] | undefined
  const blocks = children.filter(({type}) => type !== 'html' && type !== 'definition')
  for (const [index, node] of blocks.entries()) {
    // The first heading is the title of the list itself.
    if (node.type === 'heading' && node.depth === 1 && index > 0) {
      part = []
      chapters.push({part: titleOf(node), pages: part})
    } else if (isList(node)) (part ?? chapters).push(...node.children.map(numbered))
    else chapters.push(...linksIn(node).flatMap(unnumbered))
  }
  if (chapters.length === 0) throw new Error('Expected a list of links in `SUMMARY.md`')
  return {chapters, hints}
}

/** The parser's time grows with the square of the depth of quotes and lists. */
function parse(text: string): Root {
  const tooDeep = new RegExp(
    String.raw`^(?:[ \t]*(?:>|(?:[-*+]|\d+[.)])[ \t])){${limits.treeDepth}}`
  )
  const line = text.split(/\r\n?|\n/).findIndex((each) => tooDeep.test(each)) + 1
  if (line > 0) throw new Error(`line ${line} is nested past the limit of ${limits.treeDepth}`)
  return fromMarkdown(text)
}

const isList = (node: RootContent): node is List => node.type === 'list'

const titleOf = (node: RootContent): string => toText(node).trim() || '…'

function linksIn(node: RootContent | undefined): Link[] {
  const children = node?.type === 'paragraph' ? node.children : []
  return children.filter((child) => child.type === 'link' || child.type === 'linkReference')
}
