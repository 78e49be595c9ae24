import path from 'node:path'
import {slug} from 'github-slugger'

interface Layout {
  /** The book's folder. */
  root: string
  base: string
  /** The folder whose files Astro serves by their names. */
  routes: string
  /** The id that a collection's loader has given a file, where a page's address is its id. */
  idOf(file: string): string | undefined
}

/** Makes a template of addresses give Astro's own: under `base`, with an entry's id for `{path}`. */
export function addressesFor(
  template: string,
  {root, base, routes, idOf}: Layout
): (file: string, frontMatter: Record<string, unknown>) => string {
  const prefix = base.replace(/\/$/, '')
  const needsBase = /^\/(?!\/)/.test(template) && !template.startsWith(`${prefix}/`)
  const based = needsBase ? prefix + template : template

  return (name, frontMatter) => {
    const file = path.resolve(root, name)
    const parts = name.replace(/\.[^./]+$/, '').split('/')
    const isIndex = parts.at(-1) === 'index'
    const given = idOf(file)
    // An id with more folders starts above the book's root, and the template spells those folders.
    const fits = isIndex ? given === parts.join('/') : given?.split('/').length === parts.length
    const guess = file.startsWith(routes + path.sep)
      ? parts.join('/')
      : String(frontMatter.slug || parts.map((part) => slug(part)).join('/'))
    const page = (fits && given ? given : guess).split('/').map(encodeURIComponent).join('/')
    const folder = !fits && /^(.*\/)?index$/.exec(page)
    return folder && /\{path\}\/?$/.test(based)
      ? based.replace(/\{path\}\/?$/, () => folder[1] ?? '')
      : based.replaceAll('{path}', () => page)
  }
}
