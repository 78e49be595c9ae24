/// <reference types="mdast-util-mdx" />
// A link with words of its own is not always the core's business, but it breaks with its target's id.
import path from 'node:path'
import {type Books, type IndexedFile, pageNamed} from '@remark-numbering/book/internal'
import {
  type CountedPage,
  decodeUrl,
  type FoundReference,
  type Placed,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'

export interface Link extends Placed {
  url: string
}

/** The addresses with a fragment in Markdown, HTML and JSX. Ask before rendering rewrites them. */
export function linksIn(tree: Root): Link[] {
  const links: Link[] = []
  visit(tree, (node) => {
    for (const url of urlsOf(node))
      if (/^[^:]*#./.test(url) && !url.startsWith('//')) links.push({url, position: node.position})
  })
  return links
}

function urlsOf(node: Nodes): string[] {
  if (node.type === 'definition') return [node.url]
  if (node.type === 'link') return node.children.length > 0 ? [node.url] : []
  if (node.type === 'html' && !node.value.startsWith('<!--'))
    return Array.from(node.value.matchAll(/\bhref=["']([^"']*)/g), ([, url = '']) => url)
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return []
  return node.attributes.flatMap((attribute) =>
    'name' in attribute &&
    /^(?:href|to)$/.test(attribute.name) &&
    typeof attribute.value === 'string'
      ? attribute.value
      : []
  )
}

/** The links that lead to a target, by its file's name or by its address on the site. */
export function followLinks(
  links: readonly Link[],
  books: Books,
  {page, reservedIds}: CountedPage
): FoundReference[] {
  const {book, file} = books.locate(page.file.path)
  const index = book && books.indexOf(book)
  const served = (href: string): string => books.source.site?.servedAt?.(href) ?? href
  const hrefOf = ({index, page}: IndexedFile): string | undefined =>
    page.entry.node.href ?? index.files.get(page.entry.node.file)?.href
  let byAddress: Map<string, string> | undefined

  function fileAt(address: string): string | undefined {
    if (!index) return undefined
    const source = decodeUrl(address).replace(/\.html$/, path.extname(file))
    const named = pageNamed(index, source.startsWith('/') ? source : `./${source}`, file)
    if (named) return named.entry.node.file
    byAddress ??= new Map(
      [...books.reachedFrom(index)]
        .flatMap(({byFile}) => [...byFile.values()])
        .filter((other) => other === other.page.files[0])
        .map((other) => [pathOfUrl(hrefOf(other) ?? '.', '/-/'), other.file])
    )
    const own = index.byFile.get(file)
    return byAddress.get(pathOfUrl(address, served((own && hrefOf(own)) ?? '/-/-/')))
  }

  return links.flatMap(({url, position}) => {
    const hash = url.indexOf('#')
    const id = decodeUrl(url.slice(hash + 1))
    const other = hash > 0 && fileAt(url.slice(0, hash))
    if (hash > 0 ? !other : reservedIds.has(id)) return []
    const name = other
      ? `./${path.relative(path.dirname(file), other).replaceAll(path.sep, '/')}#${id}`
      : id
    const target = page.find(name, {inLink: false, titleOf: undefined}, {})
    return target ? [{name, target: target as TargetRecord, position}] : []
  })
}

function pathOfUrl(url: string, base: string): string {
  const from = new URL(base, 'site:/')
  return URL.canParse(url, from.href) ? new URL(url, from).pathname.replace(/\/$|\.html$/, '') : url
}
