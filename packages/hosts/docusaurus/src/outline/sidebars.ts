import {existsSync, readFileSync} from 'node:fs'
import type {SitePage} from '@remark-numbering/book/internal'
import type {Branch} from '@remark-numbering/site-kit'
import type {Category, Doc, SidebarItem, Version} from '../host/types.js'

export interface Sidebars {
  /** One for each sidebar. */
  roots: Branch[]
  /** Where each category is: its sidebar's name, and its index at each depth. */
  places: Map<Branch, Array<string | number>>
}

/** A version's sidebars, without the docs for which `toPage` gives nothing. */
export function readSidebars(
  version: Version,
  toPage: (doc: Doc) => SitePage | undefined
): Sidebars {
  // The sidebar hides an unlisted doc, so a number for it would leave a gap.
  const docs = new Map(version.docs.filter((doc) => !doc.unlisted).map((doc) => [doc.id, doc]))
  const untranslated = untranslatedLabels(version)
  const places: Sidebars['places'] = new Map()

  function category(item: Category, place: Array<string | number>): Branch {
    const {label, key, link} = item
    const doc = link?.type === 'doc' ? docs.get(link.id) : undefined
    const names = [...untranslated(String(place[0]), label), label, key, doc?.id]
    const branch = {
      names: names.filter((name) => name !== undefined),
      title: label,
      page: doc && toPage(doc),
      href: link?.type === 'generated-index' ? link.permalink : undefined,
      children: branches(item.items, place)
    }
    places.set(branch, place)
    return branch
  }

  function branches(items: SidebarItem[], above: Array<string | number>): Branch[] {
    return items.flatMap((item, index): Branch[] => {
      if (item.type === 'category') return [category(item, [...above, index])]
      if (item.type !== 'doc') return []
      const doc = docs.get(item.id)
      const page = doc && toPage(doc)
      if (!page) return []
      const title = doc.frontMatter.sidebar_label ?? item.label ?? doc.title ?? doc.id
      return [{names: [doc.id], title, page}]
    })
  }

  const roots = Object.entries(version.sidebars).map(([name, items]) => ({
    names: [name],
    title: name,
    children: branches(items, [name])
  }))
  return {roots, places}
}

/** Labels arrive translated, but options name them once for all locales. */
function untranslatedLabels({
  contentPathLocalized
}: Version): (sidebar: string, label: string) => string[] {
  const file = `${contentPathLocalized}.json`
  const messages: Record<string, {message: string}> =
    contentPathLocalized && existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
  return (sidebar, label) => {
    const prefix = `sidebar.${sidebar}.category.`
    return Object.entries(messages)
      .filter(([key, {message}]) => message === label && key.startsWith(prefix))
      .map(([key]) => key.slice(prefix.length))
  }
}
