import path from 'node:path'
import {fromRoot} from './files.js'
import type {BookSettings} from './options.js'

function encodePath(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/')
}

/** The address of a chapter, as seen from a file. Both are paths from the book's root. */
export function pageHref({root, href: template}: BookSettings, from: string, to: string): string {
  if (!template)
    return encodePath(fromRoot(path.dirname(path.resolve(root, from)), path.resolve(root, to)))
  const page = encodePath(to.replace(/\.[^./]+$/, ''))
  // Sites serve `guide/index.md` as `guide/`, and Next does so with `guide/page.mdx`.
  const folder = /^(.*\/)?(?:index|page)$/.exec(page)
  return folder && /\{path\}\/?$/.test(template)
    ? template.replace(/\{path\}\/?$/, () => folder[1] ?? '')
    : template.replaceAll('{path}', () => page)
}
