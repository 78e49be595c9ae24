// This runs in the site, so it only looks up what `withNumbering` has counted.
import {type Label, withLabel} from '@remark-numbering/next/labels'
import {labels} from '@remark-numbering/next/outline'
import {createElement, Fragment} from 'react'
import {type Entry, keys} from './page-map-types.js'

/** Puts the book's numbers before the titles in what Nextra's `getPageMap()` gives. */
export default function numberPageMap<Item extends object>(pageMap: readonly Item[]): Item[] {
  const files = filesIn(pageMap)
  const own = Object.values(labels).find((locale) => files.some((key) => key in locale)) ?? {}
  const number = (entries: readonly Entry[]): Entry[] =>
    entries.map((entry) => {
      const label = own[keys.entry(entry, entries)]
      return {
        ...entry,
        ...(label && {title: titleWith(entry.title, label)}),
        ...(entry.children && {children: number(entry.children)})
      }
    })
  return number(pageMap) as Item[]
}

/** Routes are the same in all locales, and only files tell them apart. */
function filesIn(entries: readonly Entry[]): string[] {
  return entries.flatMap(({frontMatter, children = []}) => [
    keys.page(frontMatter?.filePath),
    ...filesIn(children)
  ])
}

function titleWith(title: unknown, label: Label): unknown {
  if (typeof title === 'string') return withLabel(title, label)
  return createElement(Fragment, null, label.prefix, title)
}
