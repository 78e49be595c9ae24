import path from 'node:path'
import {decodeUrl, splitUrl} from '@remark-numbering/core/internal'
import type {Image, Link} from 'mdast'
import type {IndexedFile, IndexedPage} from '../count/book-index.js'
import type {Site} from '../outline/site.js'
import {relativeAddress} from '../read/addresses.js'
import {hrefOf, pageNamed} from './pages.js'

/** With a scheme, from the root, or through a bundler's alias. */
const fromAnywhere = /^(?:[a-z][a-z\d+.-]*:|[/@~])/i

/** An address that was typed in the file `origin`, as the file `from` must write it. */
export function addressFrom(
  from: string,
  node: Link | Image,
  origin: IndexedFile,
  site: Site | undefined
): string {
  const {url} = node
  // References have been written for `from` already.
  const isReference = String(node.data?.hProperties?.className).includes('numbering-ref')
  if (isReference) return url
  const [target, rest] = splitUrl(url)
  const name = decodeUrl(target)
  const page = site && pageOfFile(origin, name)
  if (page) return hrefOf(origin.index, page, from) + rest
  if (fromAnywhere.test(url)) return url

  const address = hrefOf(origin.index, origin.page, from)
  if (!target) return address + rest
  // On a site, a link that names no file goes from the page's address.
  if (node.type === 'link' && address.startsWith('/') && !/\.(?!html$)\w+$/.test(target))
    return new URL(target, `file://${site?.servedAt?.(address) ?? address}`).pathname + rest
  const moved = relativeAddress(from, path.resolve(path.dirname(origin.file), name))
  return (moved || '.') + (target.endsWith('/') ? '/' : '') + rest
}

/** A site looks for a linked file beside the page, and then from the root of its docs. */
function pageOfFile({index, file}: IndexedFile, name: string): IndexedPage | undefined {
  if (!/\.mdx?$/.test(name)) return undefined
  const beside = name.startsWith('/') ? undefined : pageNamed(index, `./${name}`, file)
  return beside ?? pageNamed(index, name, file)
}
