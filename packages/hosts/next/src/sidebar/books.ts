// Fumadocs and Nextra make the same kind of tree from a site's folders. This makes books of it.
import type {SiteBook, SiteEntry, SiteOutlineEntry, SitePage} from '@remark-numbering/book/internal'
import {rejectOption} from '@remark-numbering/core/internal'
import {
  type Branch,
  numberBranches,
  outlineOf,
  type SiteOptions,
  type SiteOutline,
  withNumber
} from '@remark-numbering/site-kit'
import type {Reading} from '../config/integration.js'
import type {Hint} from '../hint.js'
import type {Label, Labels} from '../labels.js'

export interface Item extends Branch {
  /** What the site finds its number by. */
  key: string
  /** The key for the title of its page, which is no part of the entry where that is a part. */
  pageKey?: string | undefined
  /** More texts than `title` that the site may show for it. */
  titles?: readonly unknown[]
  /** A `sidebar` is a folder with a sidebar of its own, and a `separator` heads what follows it. */
  role?: 'sidebar' | 'separator' | undefined
  children?: readonly Item[] | undefined
}

/** The tree of one locale. */
export interface Tree {
  /** Empty on a site without locales. */
  locale: string
  lang: string | undefined
  root: string
  items: readonly Item[]
  /** All its pages, also those that no sidebar shows. */
  pages: readonly SitePage[]
}

/** The default locale's tree comes first. Throws if the options name something that it lacks. */
export function readTrees(
  trees: readonly Tree[],
  options: readonly SiteOptions[]
): Reading & {hints: Hint[]} {
  const hints: Hint[] = []
  const made = trees.flatMap((tree) => {
    const outlines = options.map((one) => outlineIn(tree.items, one))
    const [fault] = outlines.flatMap(({unmatched}) => unmatched)
    if (fault && tree === trees[0]) rejectOption(fault)
    const inside = new Set(outlines.flatMap((one) => filesIn([...one.chapters, ...one.appendices])))
    const others = tree.pages.filter(({file}) => !inside.has(file))
    if (tree === trees[0] && options.length === 1 && options[0]?.sidebar === undefined)
      hints.push(...hintAtOtherSidebar(tree, inside))
    return outlines.map((outline, index) => {
      const {name, chapters, appendices, sections} = outline
      const {locale: scope, lang, root} = tree
      const book: SiteBook = {name, scope, lang, root, chapters, appendices, sections}
      return {outline, book: index === 0 ? {...book, others} : book}
    })
  })

  const labelsFor = (numbered: readonly SiteOutlineEntry[][]): Labels => {
    const labels: Labels = {}
    for (const [index, {outline, book}] of made.entries()) {
      const own = Array.from(numberBranches(outline, numbered[index] ?? []), ([branch, entry]) =>
        labelOf(branch as Item, entry)
      )
      labels[book.scope] = {...Object.fromEntries(own.flat()), ...labels[book.scope]}
    }
    return labels
  }
  return {books: made.map(({book}) => book), labelsFor, hints}
}

/** Options that name no sidebar number only one. */
function hintAtOtherSidebar({root, items}: Tree, inside: ReadonlySet<string>): Hint[] {
  const all = (list: readonly Item[] = []): Item[] =>
    list.flatMap((item) => [item, ...all(item.children)])
  const isLeftOut = ({children}: Item): boolean =>
    !all(children).some(({page}) => page && inside.has(page.file))
  const names = all(items)
    .filter((item) => isSidebarWithPages(item) && isLeftOut(item))
    .map(({names}) => names[0])
  if (names.length === 0) return []
  const books = ['{}', ...names.map((name) => `{sidebar: '${name}'}`)].join(', ')
  const reason = `The pages under ${names.map((name) => `\`${name}\``).join(', ')} get no numbers, as they are in another sidebar than the book; set \`book: [${books}]\` to number them too`
  return [{file: root, ruleId: 'other-sidebar', reason}]
}

function labelOf(item: Item, {type, titleNumber}: SiteOutlineEntry): Array<[string, Label]> {
  if (!titleNumber) return []
  const {prefix} = titleNumber
  const titles = [item.title, ...(item.titles ?? [])]
    .filter((title) => typeof title === 'string')
    .map((title) => [title, withNumber(title, titleNumber)])
    .filter(([title, shown]) => shown !== prefix + title)
  const label = {prefix, titles: Object.fromEntries(titles), href: item.page?.href}
  const keys = type === 'page' && item.pageKey ? [item.key, item.pageKey] : [item.key]
  return keys.map((key) => [key, label])
}

function filesIn(entries: readonly SiteEntry[]): string[] {
  return entries.flatMap((entry) => [
    ...('file' in entry ? [entry.file] : []),
    ...filesIn(entry.pages ?? [])
  ])
}

function countPages(items: readonly Item[]): number {
  return items.reduce(
    (sum, {page, role, children = []}) =>
      role === 'sidebar' ? sum : sum + (page ? 1 : 0) + countPages(children),
    0
  )
}

function outlineIn(items: readonly Item[], options: SiteOptions): SiteOutline {
  // A landing page beside the real sidebars is no book.
  const first = countPages(items) > 1 ? undefined : items.find(isSidebarWithPages)
  const {sidebar = first?.names[0], parts, appendices = []} = options
  const named = [sidebar, ...appendices.map((name) => name.replace(/\/\*$/, ''))]
  const isNamed = ({names}: Item): boolean => names.some((name) => named.includes(name))

  /** A separator takes what follows it, if it is a part or the options name it. */
  function arrange(list: readonly Item[], place: 'top' | 'inside' | 'outside'): Item[] {
    const arranged: Item[] = []
    let into = arranged
    for (const item of list) {
      if (item.role === 'separator') {
        const isGroup = item.title !== '' && (isNamed(item) || (parts && place === 'top'))
        into = isGroup ? [] : arranged
        if (isGroup) arranged.push({...item, children: into})
      } else if (item.role !== 'sidebar' || place === 'outside') {
        const isBook = place === 'outside' && item.names.includes(sidebar as string)
        const below = isBook ? 'top' : place === 'outside' ? place : 'inside'
        into.push(item.children ? {...item, children: arrange(item.children, below)} : item)
      }
    }
    return arranged
  }
  return outlineOf(arrange(items, sidebar === undefined ? 'top' : 'outside'), {...options, sidebar})
}

function isSidebarWithPages({role, children = []}: Item): boolean {
  return role === 'sidebar' && countPages(children) > 0
}
