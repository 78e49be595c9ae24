import path from 'node:path'
import type {SitePage} from '@remark-numbering/book/internal'
import type {Compiler} from '../host/compiler.js'
import {type DocsVersion, fileOf} from '../host/content.js'
import type {Doc, Metadata} from '../host/types.js'

export function foldersOf({contentPath, contentPathLocalized}: DocsVersion): string[] {
  return contentPathLocalized ? [contentPathLocalized, contentPath] : [contentPath]
}

export function isInside(folder: string, file: string): boolean {
  return file.startsWith(folder + path.sep)
}

/** A page's address without the site's base, so that it is the same in each locale. */
export function addressOf({permalink}: Metadata, {context}: Compiler): string {
  return `/${permalink.slice(context.baseUrl.length).replace(/\/$/, '')}`
}

/** A reference may name any page by its address. */
export function toPage(metadata: Metadata, compiler: Compiler): SitePage & {names: string[]} {
  const {source, permalink, title, frontMatter} = metadata
  const address = addressOf(metadata, compiler)
  const file = fileOf(compiler.context.siteDir, source)
  const mdx = compiler.isMdx(file, frontMatter.mdx?.format)
  // The dev server may compile an edited page before the site's hook has seen its front matter.
  const readWith = JSON.stringify(frontMatter)
  return {file, href: permalink, names: [address, `${address}/`], title, mdx, readWith}
}

/** A reference may also name a doc by its id, or by its path. A translation has its original's. */
export function toDocPage(doc: Doc, version: DocsVersion, compiler: Compiler): SitePage {
  const page = toPage(doc, compiler)
  const folder = foldersOf(version).find((one) => isInside(one, page.file))
  const name = path.relative(folder ?? version.contentPath, page.file).replaceAll(path.sep, '/')
  return {...page, path: name, names: [doc.id, ...page.names]}
}
