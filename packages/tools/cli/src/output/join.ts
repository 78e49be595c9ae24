// Puts a book's pages into one: each keeps its ids unless an earlier page has them.
import path from 'node:path'
import {decodeUrl} from '@remark-numbering/core/internal'
import {identityOf} from '@remark-numbering/site-kit'
import type {Element, ElementContent, Root} from 'hast'
import {visit} from 'unist-util-visit'
import {addressOf, fileAt} from '../addresses.js'
import {changeAttributes, type Role} from './attributes.js'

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

const withoutExtension = (file: string): string => file.replace(/\.[^./\\]+$/, '')

function assignIds(sections: readonly Section[]): Ids[] {
  const typed = sections.map(({tree}) => {
    const ids = new Set<string>()
    changeAttributes(tree, (value, role) => {
      if (role === 'id') ids.add(value)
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
  const byFile = new Map(sections.map(({file}, index) => [file, all[index]]))

  function address(url: string, role: Role, file: string, own: Ids): string {
    const target = fileAt(url, path.dirname(file))
    if (role === 'data' && !(target && identityOf(target))) return url
    let ids = url.startsWith('#') || (url === '' && role === 'link') ? own : undefined
    if (target && role === 'link')
      ids = target.endsWith('.html') ? byPage.get(withoutExtension(target)) : byFile.get(target)
    if (!ids) return target ? addressOf(target, folder, url) : url
    const id = decodeUrl(url.split('#')[1] ?? '')
    // WeasyPrint finds no page number for an id whose letters are encoded.
    return `#${(id ? (ids.renamed.get(id) ?? id) : ids.own).replace(/[%\s]/g, encodeURIComponent)}`
  }

  return sections.map(({file, tree, depth, className}, index) => {
    const ids = all[index] as Ids
    changeAttributes(tree, (value, role) =>
      role === 'id' || role === 'idReference'
        ? (ids.renamed.get(value) ?? value)
        : address(value, role, file, ids)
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
