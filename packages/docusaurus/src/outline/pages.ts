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

export function toPage(
  {source, permalink, title, frontMatter}: Metadata,
  compiler: Compiler
): SitePage {
  const file = fileOf(compiler.context.siteDir, source)
  return {file, href: permalink, title, mdx: compiler.isMdx(file, frontMatter.mdx?.format)}
}

/** A reference may name a doc by its id, or by its path. A translation has its original's. */
export function toDocPage(doc: Doc, version: DocsVersion, compiler: Compiler): SitePage {
  const page = toPage(doc, compiler)
  const folder = foldersOf(version).find((one) => isInside(one, page.file))
  const name = path.relative(folder ?? version.contentPath, page.file).replaceAll(path.sep, '/')
  return {...page, path: name, names: [doc.id]}
}
