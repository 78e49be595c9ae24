import path from 'node:path'
import {decodeUrl, splitUrl} from '@remark-numbering/core/internal'
import type {Image, Link} from 'mdast'
import type {Home} from './book-index.js'
import type {Leaf} from './layout.js'
import {relativeAddress} from './links.js'
import {hrefOf, pageNamed} from './lookup.js'
import type {Site} from './site-types.js'

/** With a scheme, from the root, or through a bundler's alias. */
const fromAnywhere = /^(?:[a-z][a-z\d+.-]*:|[/@~])/i

/** An address that was typed at `home`, for the file `from`. */
export function rebase(
  node: Link | Image,
  home: Home,
  from: string,
  site: Site | undefined
): string {
  const {url} = node
  // References have been written for `from` already.
  const isReference = String(node.data?.hProperties?.className).includes('numbering-ref')
  if (isReference) return url
  const [target, rest] = splitUrl(url)
  const name = decodeUrl(target)
  const leaf = site && pageOfFile(home, name)
  if (leaf) return hrefOf(home.index, leaf, from) + rest
  if (fromAnywhere.test(url)) return url

  const address = hrefOf(home.index, home.leaf, from)
  if (!target) return address + rest
  // On a site, a link that names no file goes from the page's address.
  if (node.type === 'link' && address.startsWith('/') && !/\.(?!html$)\w+$/.test(target))
    return new URL(target, `file://${site?.servedAt?.(address) ?? address}`).pathname + rest
  const moved = relativeAddress(from, path.resolve(path.dirname(home.file), name))
  return (moved || '.') + (target.endsWith('/') ? '/' : '') + rest
}

/** A site looks for a linked file beside the page, and then from the root of its docs. */
function pageOfFile({index, file}: Home, name: string): Leaf | undefined {
  if (!/\.mdx?$/.test(name)) return undefined
  const beside = name.startsWith('/') ? undefined : pageNamed(index, `./${name}`, file)
  return beside ?? pageNamed(index, name, file)
}
