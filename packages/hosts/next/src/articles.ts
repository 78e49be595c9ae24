import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {SiteBook} from '@remark-numbering/book/internal'
import {resolveAlias} from '@remark-numbering/site-kit'
import {globSync} from 'tinyglobby'

/** Without a book, a page that imports Markdown is a book of its own, so that its partials count. */
export function articlesIn(project: string): SiteBook[] {
  const imports = globSync('**/*.mdx', {cwd: project, ignore: '**/node_modules/**'})
    .sort()
    .map((name) => path.join(project, name))
    .map((file) => ({file, imported: importsOf(project, file)}))
  const partials = new Set(imports.flatMap(({imported}) => imported))
  return imports
    .filter(({file, imported}) => imported.length > 0 && !partials.has(file))
    .map(({file}) => ({scope: file, root: project, article: true, chapters: [{file, href: ''}]}))
}

function importsOf(project: string, file: string): string[] {
  return Array.from(
    readFileSync(file, 'utf8').matchAll(/\bfrom\s*['"]([^'"\n]+\.mdx?)['"]/g),
    ([, name = '']) => resolveAlias(project, name) ?? path.resolve(path.dirname(file), name)
  )
}
