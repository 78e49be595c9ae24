import type {SiteOutlineEntry} from '@remark-numbering/book/internal'
import {numberBranches} from '@remark-numbering/site-kit'
import type {Content} from '../host/content.js'
import {keyOf, type Labels} from '../host/theme-json.js'
import type {Metadata} from '../host/types.js'
import type {VersionBook} from '../outline/books.js'
import type {Summary} from './summaries.js'

/** All that the theme should show differently from what Docusaurus gives it. */
export function collectLabels(
  {versions}: Content,
  versionBooks: readonly VersionBook[],
  outlines: readonly SiteOutlineEntry[][],
  summaries: ReadonlyMap<Metadata, Summary>
): Labels {
  const labels: Labels = {}
  for (const [{permalink, title: rawTitle}, {title, description}] of summaries) {
    if (title !== undefined || description !== undefined)
      labels[permalink] = {rawTitle, title, description}
  }

  for (const [index, {version, outline, places}] of versionBooks.entries()) {
    for (const [branch, {titleNumber}] of numberBranches(outline, outlines[index] ?? [])) {
      if (!titleNumber) continue
      const href = branch.page?.href ?? branch.href
      const place = places.get(branch)
      const key = href ?? keyOf(version.pluginId, version.versionName, place ?? [])
      labels[key] = {...labels[key], number: titleNumber}
    }
  }

  // Cards know a doc only by its id.
  for (const {pluginId, versionName, docs} of versions) {
    for (const {id, permalink} of docs) {
      const label = labels[permalink]
      if (label) labels[keyOf(pluginId, versionName, [id])] = label
    }
  }
  return labels
}
