import path from 'node:path'
import {unexpected} from '@remark-numbering/core/internal'
import type {Outline, OutlineNode} from '../outline/outline.js'
import {fromRoot} from '../paths.js'

function encodePath(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/')
}

/** A page's address, unless the book links to source files. It throws what an `href` function does. */
export function addressOf(
  {href}: Outline,
  page: OutlineNode,
  matter: Record<string, unknown>
): string | undefined {
  if (page.href !== undefined || href === undefined) return page.href
  if (typeof href === 'string') return fillTemplate(href, page.path)
  const address = href(page.path, matter)
  if (typeof address !== 'string') throw new Error(unexpected(address, 'href', 'it to give text'))
  return address
}

function fillTemplate(template: string, name: string): string {
  const page = encodePath(name.replace(/\.[^./]+$/, ''))
  // Sites serve `guide/index.md` as `guide/`, and Next does so with `guide/page.mdx`.
  const folder = /^(.*\/)?(?:index|page)$/.exec(page)
  return folder && /\{path\}\/?$/.test(template)
    ? template.replace(/\{path\}\/?$/, () => folder[1] ?? '')
    : template.replaceAll('{path}', () => page)
}

/** The link from one source file to another. */
export function relativeAddress(from: string, to: string): string {
  return encodePath(fromRoot(path.dirname(from), to))
}
