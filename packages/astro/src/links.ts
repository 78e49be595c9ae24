import path from 'node:path'
import {slug} from 'github-slugger'

/**
 * Makes a template of addresses give Astro's own: under the site's `base`, and with an entry's id
 * for `{path}`. `routes` is the folder whose files Astro serves by their names.
 */
export function addressesFor(
  template: string,
  {root, base, routes}: {root: string; base: string; routes: string}
): (file: string, frontMatter: Record<string, unknown>) => string {
  const prefix = base.replace(/\/$/, '')
  const needsBase = /^\/(?!\/)/.test(template) && !template.startsWith(`${prefix}/`)
  const based = needsBase ? prefix + template : template

  return (file, frontMatter) => {
    const parts = file.replace(/\.[^./]+$/, '').split('/')
    const isRoute = path.resolve(root, file).startsWith(routes + path.sep)
    const id = isRoute
      ? parts.join('/')
      : String(frontMatter.slug || parts.map((part) => slug(part)).join('/'))
    const page = id.split('/').map(encodeURIComponent).join('/')
    const folder = /^(.*\/)?index$/.exec(page)
    return folder && /\{path\}\/?$/.test(based)
      ? based.replace(/\{path\}\/?$/, () => folder[1] ?? '')
      : based.replaceAll('{path}', () => page)
  }
}
