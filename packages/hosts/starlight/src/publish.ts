// The route middleware gets all that it needs from a collection, which Astro caches and reloads.
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {LoaderContext, Render} from '@remark-numbering/astro/internal'
import type {SiteOutlineEntry} from '@remark-numbering/book/internal'
import {type Branch, numberBranches, withNumber} from '@remark-numbering/site-kit'
import {copyOf} from './copies.js'
import type {Route} from './outline/routes.js'
import type {Edition} from './outline/site.js'
import type {Navigation} from './starlight-route.js'

export interface NumberedEdition extends Edition {
  navigation: Navigation
  /** The untranslated pages that differ from their originals, and what each depends on. */
  copies: Array<{route: Route; digest: string}>
}

/** `numbered` has the numbered outline of each of the edition's books. */
export function navigationOf(
  {locale, outlines}: Edition,
  numbered: readonly SiteOutlineEntry[][]
): Navigation {
  const routes = new Map(locale.routes.map((route) => [route.href, route]))
  const navigation: Navigation = {pages: [], groups: []}
  const hrefsIn = ({page, children = []}: Branch): string[] =>
    page ? [page.href] : children.flatMap(hrefsIn)

  for (const [book, outline] of outlines.entries()) {
    for (const [branch, {titleNumber}] of numberBranches(outline, numbered[book] ?? [])) {
      const hrefs = hrefsIn(branch)
      const route = routes.get(hrefs[0] ?? '')
      if (!titleNumber || !route) continue
      const {id, href} = route
      const {prefix} = titleNumber
      const {title, hero} = route.entry.data as {title: unknown; hero?: {title?: unknown}}
      const titles = [...new Set([branch.title, ...(branch.page ? [title, hero?.title] : [])])]
        .filter((text) => typeof text === 'string')
        .map((text): [string, string] => [text, withNumber(text, titleNumber)])
        .filter(([typed, shown]) => shown !== prefix + typed)
      if (branch.page) navigation.pages.push({id, href, book, prefix, titles})
      else navigation.groups.push({label: branch.title, href, size: hrefs.length, prefix, titles})
    }
  }
  return navigation
}

/** Brings the collection up to date, and leaves alone the entries that are. */
export async function publish(
  {store, config, generateDigest}: LoaderContext,
  editions: readonly NumberedEdition[],
  render: Render
): Promise<void> {
  const unused = new Set(store.keys())
  const fromRoot = (file: string): string =>
    path.relative(fileURLToPath(config.root), file).replaceAll(path.sep, '/')

  for (const {locale, navigation, copies} of editions) {
    const id = `locale:${locale.name}`
    unused.delete(id)
    store.set({id, data: {...navigation}, digest: generateDigest(navigation)})

    for (const {route, digest: others} of copies) {
      const {file, data, body} = route.entry
      const copy = copyOf(file, locale.name)
      const entry = {id: `page:${route.id}`, data: {}, digest: generateDigest([route, others])}
      unused.delete(entry.id)
      if (store.get(entry.id)?.digest === entry.digest) continue
      if (file.endsWith('.mdx')) {
        store.set({...entry, filePath: fromRoot(copy), deferredRender: true})
      } else {
        const rendered = await render({id: route.id, data: {...data}, body, filePath: copy})
        const assetImports = rendered.metadata?.imagePaths
        store.set({...entry, filePath: fromRoot(file), rendered, assetImports})
      }
    }
  }
  for (const id of unused) store.delete(id)
}
