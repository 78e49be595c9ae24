import {
  capitalized,
  caption,
  numberLead,
  type Page,
  propertiesOf,
  type Target,
  text
} from '@remark-numbering/core'
import type {List, ListItem} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Found} from './collect.js'

/** As in LaTeX, parts stand between the chapters rather than around them. */
const partKey = 'parts'

/** Fills a `<nav>` with links to its targets. */
export function fill(page: Page, list: Found): void {
  const {nav, title, key, scope, maxDepth, isNamedByKey, hasBodies} = list
  const isShown = ({item, original, level, number, hasTitle}: Target): boolean =>
    item.listed !== false &&
    !(original && item.follows?.repeats) &&
    level >= 1 &&
    level <= maxDepth &&
    (number !== undefined || hasTitle)
  const parts = key === 'headings' ? page.targets(partKey, scope) : []
  const targets = [...page.targets(key, scope), ...parts]
    .filter((target) => isShown(target) && (!target.item.hidden || page.href(target) !== ''))
    .sort((a, b) => a.order - b.order)
  if (isNamedByKey) title.children.push(text(titleOf(page, key, targets[0])))
  if (title.children.length === 0) nav.children.shift()
  if (hasBodies) return
  if (targets.length > 0) nav.children.push(listOf(page, targets))
  propertiesOf(nav).ariaLabel =
    toText(title) || (page.language.word('tableofcontents') ?? 'Table of Contents')
}

function titleOf(page: Page, key: string, first: Target | undefined): string {
  // A block that shares a counter has no kind of its own to name it.
  const term = (first?.item.listKey === key && first.item.term) || page.termOf(key)
  const words = [`${term}/list`, `${term}/plural`, term, key].map((one) => page.language.word(one))
  return capitalized(
    words.find((word) => word !== undefined) ?? (key === 'code' ? 'Listings' : key)
  )
}

/** A list of links, each nested in the last one of a lower level. */
function listOf(page: Page, targets: readonly Target[]): List {
  const list = bulletList()
  const open: Array<{level: number; item: ListItem}> = []

  for (const target of targets) {
    while ((open.at(-1)?.level ?? 0) >= target.level) open.pop()
    const item = entry(page, target)
    const above = open.at(-1)?.item.children
    if (above?.length === 1) above.push(bulletList())
    const siblings = (above?.[1] as List | undefined) ?? list
    siblings.children.push(item)
    open.push({level: target.level, item})
  }
  return list
}

function bulletList(): List {
  return {type: 'list', ordered: false, spread: false, children: []}
}

function entry(page: Page, target: Target): ListItem {
  const {item, number} = target
  const title = page.title(target, 'short')
  const head = number === undefined ? [] : numberLead(number, page.language)
  const children = item.depth ? [...head, ...title] : caption(target, title)
  return {
    type: 'listItem',
    spread: false,
    ...(item.key === partKey && {data: {hProperties: {className: ['numbering-part']}}}),
    children: [{type: 'paragraph', children: [{type: 'link', url: page.href(target), children}]}]
  }
}
