// From a site's sidebar to a book's outline, the same for every host.

import type {SiteEntry, SiteOutlineEntry, SitePage} from '@remark-numbering/book/internal'
import {didYouMean, unexpected} from '@remark-numbering/core/internal'
import type {SiteOptions} from './options.js'

/** An entry of a sidebar. Links to elsewhere are none. */
export interface Branch {
  /** What options may call it: its untranslated label, its page's id, its folder. */
  names: readonly string[]
  title: string
  page?: SitePage | undefined
  href?: string | undefined
  children?: readonly Branch[] | undefined
}

export interface SiteOutline {
  chapters: SiteEntry[]
  appendices: SiteEntry[]
  name: SiteOptions['name']
  sections: SiteOptions['sections']
  /** What each entry was made from. */
  branches: Map<SiteEntry, Branch>
  /** A message for each name in the options that the sidebar lacks. */
  unmatched: string[]
}

/** Without the option `sidebar`, the roots are the book's top-level entries. */
export function outlineOf(roots: readonly Branch[], options: SiteOptions): SiteOutline {
  const {sidebar, parts, appendices = [], sections} = options
  const outline: SiteOutline = {
    chapters: [],
    appendices: [],
    name: options.name,
    sections,
    branches: new Map(),
    unmatched: []
  }
  const find = (option: string, name: string, among: readonly Branch[]): Branch | undefined => {
    const found = among.find(({names}) => names.includes(name))
    if (found) return found
    const first = among.flatMap(({names}) => (names[0] ? `\`${names[0]}\`` : []))
    const expected = `one of ${first.slice(0, 12).join(', ')}${first.length > 12 ? ', …' : ''}`
    const all = among.flatMap(({names}) => names)
    outline.unmatched.push(unexpected(name, `book.${option}`, expected) + didYouMean(name, all))
    return undefined
  }
  const top = sidebar === undefined ? roots : find('sidebar', sidebar, groupsIn(roots))?.children
  if (!top) return outline

  const spreads = new Map<Branch | undefined, boolean>()
  for (const name of appendices)
    spreads.set(find('appendices', name.replace(/\/\*$/, ''), top), name.endsWith('/*'))

  const made = (branch: Branch, entry: SiteEntry): SiteEntry => {
    outline.branches.set(entry, branch)
    return entry
  }
  const toEntries = (branches: readonly Branch[] = []): SiteEntry[] =>
    branches.filter(hasPages).map((branch) => {
      const {page, title, href, children} = branch
      const pages = toEntries(children)
      return made(
        branch,
        page ? {...page, label: title, pages} : {title, names: labelOf(branch), href, pages}
      )
    })
  // The page of a group that is no chapter introduces those that follow.
  const contentsOf = ({page, children}: Branch): SiteEntry[] => [
    ...(page ? [{...page, unnumbered: true}] : []),
    ...toEntries(children)
  ]

  for (const branch of top.filter(hasPages)) {
    const isOpened = branch.children?.some(hasPages) && (parts || spreads.get(branch))
    const list = spreads.has(branch) ? outline.appendices : outline.chapters
    if (!isOpened) list.push(...toEntries([branch]))
    else if (spreads.has(branch)) list.push(...contentsOf(branch))
    else {
      const href = branch.page?.href ?? branch.href
      list.push(
        made(branch, {part: branch.title, names: labelOf(branch), href, pages: contentsOf(branch)})
      )
    }
  }
  return outline
}

/** Pairs the branches with the numbered outline of their book. */
export function numberBranches(
  {chapters, appendices, branches}: SiteOutline,
  numbered: readonly SiteOutlineEntry[]
): Map<Branch, SiteOutlineEntry> {
  const result = new Map<Branch, SiteOutlineEntry>()
  const zip = (entries: readonly SiteEntry[], twins: readonly SiteOutlineEntry[]): void => {
    for (const [index, entry] of entries.entries()) {
      const [branch, twin] = [branches.get(entry), twins[index]]
      if (branch && twin) result.set(branch, twin)
      zip(entry.pages ?? [], twin?.pages ?? [])
    }
  }
  zip([...chapters, ...appendices], numbered)
  return result
}

/** An untranslated page refers to a group by the label that its author knew. */
const labelOf = ({names}: Branch): string[] => names.slice(0, 1)

function hasPages({page, children = []}: Branch): boolean {
  return page !== undefined || children.some(hasPages)
}

/** The shallowest first. */
function groupsIn(branches: readonly Branch[]): Branch[] {
  const groups = branches.filter(({children}) => children)
  if (groups.length === 0) return []
  return [...groups, ...groupsIn(groups.flatMap(({children}) => children ?? []))]
}
