import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {SitePage} from '@remark-numbering/book/internal'
import {
  Evaluator,
  type Hint,
  type Item,
  importFile,
  type Reading,
  readTrees,
  type Tree
} from '@remark-numbering/next/internal'
import {packageFolder, type SiteOptions} from '@remark-numbering/site-kit'
import {globSync} from 'tinyglobby'
import {knownMeta} from './meta.js'
import {frontMatterOf} from './metadata.js'
import {type Entry, keys} from './page-map-types.js'

interface Site {
  project: string
  books: readonly SiteOptions[]
  /** Nextra moves the config's `i18n` here. */
  env: Record<string, string | undefined>
  doclang: unknown
}

interface NextraOptions {
  contentDirBasePath?: string
  unstable_shouldAddLocaleToLinks?: boolean
}

/** An entry that names its file, whose data has yet to be filled in. */
interface Unread extends Entry {
  __pagePath?: string
  __metaPath?: string
}

/** From `nextra/page-map`, whose index needs a bundler. */
interface Api {
  convertToPageMap(options: {filePaths: string[]; basePath: string; locale: string}): {
    pageMap: Unread[]
  }
  mergeMetaWithPageMap(pageMap: Entry[], meta: unknown, isGlobal: boolean): Entry[]
  normalizePageMap(pageMap: Entry[]): Entry[]
}

async function loadApi(project: string): Promise<Api> {
  const folder = path.join(packageFolder(project, 'nextra') ?? '', 'dist/server/page-map')
  const modules = ['to-page-map', 'merge-meta-with-page-map', 'normalize'].map((name) =>
    importFile<object>(path.join(folder, `${name}.js`))
  )
  return Object.assign({}, ...(await Promise.all(modules)))
}

/** Has Nextra make the page map of each locale, from the files as they now are. */
export async function readBooks(site: Site, nextra: NextraOptions): Promise<Reading> {
  const {project, env} = site
  const [api, evaluator] = [await loadApi(project), await Evaluator.open(project)]
  const folder = (name: string): string =>
    [name, `src/${name}`].find((one) => existsSync(path.join(project, one))) ?? name
  const [app, content] = [folder('app'), folder('content')]
  const {NEXTRA_DEFAULT_LOCALE: first = '', NEXTRA_LOCALES: all = '[]'} = env
  const {contentDirBasePath = '/', unstable_shouldAddLocaleToLinks: hasPrefix} = nextra

  const unread = new Set<string>()
  const readMeta = (name: string): unknown => {
    const file = path.join(project, name)
    return knownMeta(evaluator.defaultOf(file), () => unread.add(file))
  }
  const fill = ({__pagePath: page, __metaPath: meta, ...entry}: Unread): Entry => {
    if (entry.children) return {...entry, children: entry.children.map(fill)}
    if (meta) return {data: readMeta(meta) as Entry['data']}
    if (!page || !/\.mdx?$/.test(page)) return {...entry, frontMatter: {}}
    const matter = frontMatterOf(page, readFileSync(path.join(project, page), 'utf8'))
    return {...entry, frontMatter: {...matter, filePath: page}}
  }

  const trees = [...new Set<string>([first, ...JSON.parse(all)])].map((locale): Tree => {
    const own = path.posix.join(content, locale)
    const filePaths = filesOf(project, app, own)
    const basePath = [hasPrefix && locale, contentDirBasePath.slice(1)].filter(Boolean).join('/')
    const {pageMap} = api.convertToPageMap({filePaths, basePath, locale})
    const entries = ((hasPrefix && pageMap[0]?.children) || pageMap).map(fill)
    const global = filePaths.find((name) => name.includes('/_meta.global.'))
    const meta = global && readMeta(global)
    const sorted = api.normalizePageMap(
      meta ? api.mergeMetaWithPageMap(entries, meta, true) : entries
    )

    const pageOf = ({frontMatter, route = ''}: Entry): SitePage[] => {
      if (!frontMatter?.filePath) return []
      const href = encodeURI(locale && !hasPrefix ? `/${locale}${route}` : route)
      const names = [
        route.replace(`/${basePath}`, '').replace(/^\//, '') || 'index',
        route.slice(1)
      ]
      const {filePath, title, unnumbered} = frontMatter
      const page = {file: path.join(project, filePath), href: href.replace(/(?<=.)\/$/, ''), names}
      // The index reads front matter itself, but no `metadata`.
      return [
        {
          ...page,
          title: typeof title === 'string' ? title : undefined,
          unnumbered: unnumbered === true
        }
      ]
    }
    const pagesIn = (list: readonly Entry[]): SitePage[] =>
      list.flatMap((entry) => [...pageOf(entry), ...pagesIn(entry.children ?? [])])
    return {
      locale,
      // The `doclang` option may differ from the default locale's language.
      lang: (locale === first && site.doclang) || !locale ? undefined : locale,
      root: path.join(project, existsSync(path.join(project, own)) ? own : app),
      items: itemsOf(sorted, pageOf),
      pages: pagesIn(sorted)
    }
  })
  const reading = readTrees(trees, site.books)
  const hints = [...reading.hints, ...[...unread].slice(0, 1).map(hintAtUnreadOrder)]
  return {...reading, hints, files: evaluator.files}
}

function hintAtUnreadOrder(file: string): Hint {
  const reason =
    'Cannot see all of the order in this file, as some of it comes from a package, or from a module that cannot be found or run without a bundler, so the numbers may not follow the sidebar; list those entries here, or in a module of the site'
  return {file, ruleId: 'unread-order', reason}
}

/** The files that Nextra takes for pages and their order, from the site's folder. */
function filesOf(cwd: string, app: string, content: string): string[] {
  const code = '{js,jsx,ts,tsx}'
  const patterns = [
    `${content}/**/{_meta.${code},*.{md,mdx}}`,
    `${app}/**/{_meta.${code},page.{js,jsx,tsx,md,mdx}}`,
    `${app}/_meta.global.${code}`
  ]
  // A folder of the app that starts with `_` or `[` has no fixed route.
  return globSync(patterns, {cwd})
    .filter((name) => !name.startsWith(`${app}/`) || !/\/[_[][^/]*\/[^/]*$/.test(name))
    .sort((a, b) => a.localeCompare(b))
}

/** The entries that a sidebar shows, by the rules of Nextra's `normalizePages`. */
function itemsOf(entries: readonly Entry[], pageOf: (entry: Entry) => SitePage[]): Item[] {
  const meta = entries[0]?.data ?? {}
  return entries.flatMap((entry): Item[] => {
    const {name, frontMatter, children} = entry
    if (name === undefined) return []
    const {type = 'doc', ...own} = {...meta['*'], ...meta[name]}
    const display = frontMatter?.display || own.display
    const title = typeof entry.title === 'string' ? entry.title : type === 'separator' ? '' : name
    const item = {key: keys.entry(entry, entries), title, names: [name, title]}
    if (display === 'hidden') return []
    if (type === 'separator') return [{...item, role: 'separator'}]
    const below = children && itemsOf(children, pageOf)
    if (type !== 'doc') return below ? [{...item, role: 'sidebar', children: below}] : []
    if (below && display === 'children') return below
    const [page] = pageOf(entry)
    const pageKey = keys.page(frontMatter?.filePath)
    return [{...item, page, pageKey, titles: [frontMatter?.title], children: below}]
  })
}
