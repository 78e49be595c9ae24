// Puts a book's pages into one: each keeps its ids unless an earlier page has them.
import path from 'node:path'
import {decodeUrl, splitUrl} from '@remark-numbering/core/internal'
import type {Element, ElementContent, Root} from 'hast'
import {visit} from 'unist-util-visit'

/** A page, or something that stands between pages. */
export interface Section {
  /** The absolute path of its source, from which its addresses start. */
  file: string
  tree: Root
  /** How many pages it stands under. Its headings become that much deeper. */
  depth: number
  className: string
}

interface Ids {
  /** That of the section itself. */
  own: string
  renamed: Map<string, string>
}

const attribute = /(\s(id|href|src)\s*=\s*)(?:"([^"]*)"|'([^']*)')/gi
const withoutExtension = (file: string): string => file.replace(/\.[^./\\]+$/, '')

/** Changes each id and address in a tree, also in the author's HTML. */
function rewrite(tree: Root, change: (name: string, value: string) => string): void {
  visit(tree, (node) => {
    if (node.type === 'raw')
      node.value = node.value.replace(/<[a-z][^<>]*>/gi, (tag) =>
        tag.replace(attribute, (all, start, name, double, single) => {
          const value = change(name.toLowerCase(), double ?? single)
          return value === (double ?? single) ? all : `${start}"${value.replaceAll('"', '&quot;')}"`
        })
      )
    if (node.type !== 'element') return
    for (const name of ['id', 'href', 'src', 'ariaDescribedBy']) {
      const value = node.properties[name]
      if (value) node.properties[name] = change(name, String(value))
    }
  })
}

function assignIds(sections: readonly Section[]): Ids[] {
  const typed = sections.map(({tree}) => {
    const ids = new Set<string>()
    rewrite(tree, (name, value) => {
      if (name === 'id') ids.add(value)
      return value
    })
    return ids
  })
  const reserved = new Set(typed.flatMap((ids) => [...ids]))
  const taken = new Set<string>()
  const counts = new Map<string, number>()
  const unique = (id: string): string => {
    let result = id
    while (taken.has(result) || (result !== id && reserved.has(result))) {
      counts.set(id, (counts.get(id) ?? 1) + 1)
      result = `${id}-${counts.get(id)}`
    }
    taken.add(result)
    return result
  }
  const renamed = typed.map((ids) => new Map(Array.from(ids, (id) => [id, unique(id)])))
  return renamed.map((map, index) => ({own: unique(`page-${index + 1}`), renamed: map}))
}

/** Gives the sections as elements. Addresses outside the book then start from `folder`. */
export function joinSections(sections: readonly Section[], folder: string): Element[] {
  const all = assignIds(sections)
  const byPage = new Map(sections.map(({file}, index) => [withoutExtension(file), all[index]]))

  function address(url: string, file: string, own: Ids, isLink: boolean): string {
    if (/^(?:[a-z][\w+.-]*:|\/)/i.test(url)) return url
    const [name, rest] = splitUrl(url)
    const target = path.resolve(path.dirname(file), decodeUrl(name))
    const isPage = isLink && target.endsWith('.html')
    const ids = name ? isPage && byPage.get(withoutExtension(target)) : own
    if (!ids)
      return path.relative(folder, target).split(path.sep).map(encodeURIComponent).join('/') + rest
    const id = decodeUrl(rest.split('#')[1] ?? '')
    // WeasyPrint finds no page number for an id whose letters are encoded.
    return `#${(id ? (ids.renamed.get(id) ?? id) : ids.own).replace(/[%\s]/g, encodeURIComponent)}`
  }

  return sections.map(({file, tree, depth, className}, index) => {
    const ids = all[index] as Ids
    rewrite(tree, (name, value) =>
      name === 'href' || name === 'src'
        ? address(value, file, ids, name === 'href')
        : (ids.renamed.get(value) ?? value)
    )
    visit(tree, 'element', (node) => {
      const rank = /^h([1-6])$/.exec(node.tagName)?.[1]
      if (rank) node.tagName = `h${Math.min(6, Number(rank) + depth)}`
    })
    const properties = {id: ids.own, className: [className]}
    return {
      type: 'element',
      tagName: 'section',
      properties,
      children: tree.children as ElementContent[]
    }
  })
}
