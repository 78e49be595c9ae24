import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {SitePage} from '@remark-numbering/book/internal'
import {rejectOption} from '@remark-numbering/core/internal'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import {
  Evaluator,
  type Item,
  importFile,
  type Reading,
  readTrees,
  requireIn,
  type Tree
} from '@remark-numbering/next/internal'
import type {SiteOptions} from '@remark-numbering/site-kit'
import {load} from 'js-yaml'
import {globSync} from 'tinyglobby'
import type {Collection} from '../host/collection.js'
import {keys, type Page, type Source, type TreeNode} from '../host/page-tree.js'
import {includedBy} from '../page/included-files.js'

/** Options of Fumadocs's `loader()`. */
export interface LoaderSettings {
  baseUrl?: string | undefined
  i18n?: {defaultLanguage: string; languages: readonly string[]} | undefined
  [option: string]: unknown
}

interface Site extends Collection {
  project: string
  loader: LoaderSettings
  books: readonly SiteOptions[]
}

/** Has Fumadocs make the page tree of each locale, from the files as they now are. */
export async function readBooks(site: Site, doclang: unknown): Promise<Reading> {
  const {project, root, loader: settings} = site
  if (!existsSync(root))
    rejectOption(
      `Cannot find the docs in \`${root}\`; set \`dir\` to the folder of their collection`
    )
  const texts = new Map(
    filesIn(root, '**/*.{md,mdx}', site.pages).map((name) => [
      name,
      readFileSync(path.join(root, name), 'utf8')
    ])
  )
  const pages = Array.from(texts, ([name, text]) => ({
    type: 'page',
    path: name,
    data: splitFrontMatter(text).matter
  }))
  const {metas, files: modules} = await readMetas(site)
  const {loader} = await importFile<{loader(options: object): Source}>(
    requireIn(project).resolve('fumadocs-core/source')
  )
  const folders = new WeakMap<TreeNode, string>()
  const noteFolder = (node: TreeNode, folder: string): TreeNode => {
    folders.set(node, folder)
    return node
  }
  const source = loader({
    baseUrl: '/docs',
    ...settings,
    source: {files: [...pages, ...metas]},
    plugins: [settings.plugins, {transformPageTree: {folder: noteFolder}}]
  })

  const included = new Map(
    Array.from(texts, ([name, text]) => [name, includedBy(path.join(root, name), text, project)])
  )
  const toPage = ({path: name, url, slugs}: Page): SitePage => ({
    file: path.join(root, name),
    href: url,
    names: [slugs.join('/') || 'index'],
    readWith: included.get(name)?.digest
  })
  const {defaultLanguage = '', languages = []} = settings.i18n ?? {}
  const trees = [...new Set([defaultLanguage, ...languages])].map((locale): Tree => {
    const language = locale || undefined
    const pageOf = (node?: TreeNode): Page | undefined => node && source.getNodePage(node, language)
    return {
      locale,
      // The `doclang` option may differ from the default locale's language.
      lang: locale === defaultLanguage && doclang ? undefined : languageOf(language),
      root,
      items: itemsOf(source.getPageTree(language), {folders, pageOf, toPage}),
      pages: source.getPages(language).map(toPage)
    }
  })

  const [matter = ''] = /^---\r?\n.+?\r?\n---/s.exec([...texts.values()][0] ?? '') ?? []
  return {
    ...readTrees(trees, site.books),
    files: [...modules, ...[...included.values()].flatMap(({files}) => files)],
    // The collection's schema may require some front matter.
    probe: {query: site.query, source: matter}
  }
}

/** The docs of Fumadocs call Chinese `cn`, and sites follow them. */
function languageOf(locale: string | undefined): string | undefined {
  return locale === 'cn' ? 'zh' : locale
}

/** The files of one kind that a collection's option `files` keeps. */
function filesIn(cwd: string, kind: string, kept: readonly string[] | undefined): string[] {
  const own = kept && new Set(globSync(kept, {cwd}))
  return globSync(kind, {cwd})
    .filter((name) => own?.has(name) ?? true)
    .sort()
}

async function readMetas(site: Site): Promise<{metas: object[]; files: string[]}> {
  const {project, root} = site
  const names = filesIn(root, '**/meta{,.*}.{json,yaml,js,jsx,ts,tsx}', site.metas)
  const isCode = (name: string): boolean => /\.[jt]sx?$/.test(name)
  const evaluator = names.some(isCode) ? await Evaluator.open(project) : undefined
  const metas = names.map((name) => {
    const file = path.join(root, name)
    // JSON is YAML too.
    const data = isCode(name)
      ? evaluator?.defaultOf(file)
      : load(readFileSync(file, 'utf8'), {filename: file, json: true})
    return {type: 'meta', path: name, data: (typeof data === 'function' ? data({}) : data) ?? {}}
  })
  return {metas, files: evaluator?.files ?? []}
}

interface Lookups {
  folders: WeakMap<TreeNode, string>
  pageOf(node?: TreeNode): Page | undefined
  toPage(page: Page): SitePage
}

function itemsOf(parent: TreeNode, lookups: Lookups): Item[] {
  const {folders, pageOf, toPage} = lookups
  const {children = []} = parent
  return children.flatMap((node): Item[] => {
    const title = typeof node.name === 'string' ? node.name : ''
    if (node.type === 'separator') {
      const key = keys.separator(folders.get(parent) ?? '', children, node)
      return [{key, title, names: [title], role: 'separator'}]
    }
    const own = pageOf(node.type === 'folder' ? node.index : node)
    const [page, pageKey] = own ? [toPage(own), keys.page(own.path)] : []
    const item = {title, titles: [own?.data.title], page}
    if (node.type === 'page')
      return pageKey ? [{...item, key: pageKey, names: [...(page?.names ?? []), title]}] : []
    const folder = folders.get(node) ?? ''
    const names = [folder, path.posix.basename(folder), title]
    const role = node.root ? 'sidebar' : undefined
    const below = itemsOf(node, lookups)
    return [{...item, key: keys.folder(folder), pageKey, names, role, children: below}]
  })
}
