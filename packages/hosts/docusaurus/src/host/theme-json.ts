// Relies on where Docusaurus writes JSON for the theme, and on its shapes. It has no hook between
// loading a sidebar and handing it to the theme, so numbers go into that JSON.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {TitleNumber} from '@remark-numbering/book/internal'
import {withNumber} from '@remark-numbering/site-kit'
import type {Installation} from './installation.js'
import type {ContentKind, Context} from './types.js'

export interface Label {
  number?: TitleNumber | undefined
  /** The title as Docusaurus read it, and as it should be. */
  rawTitle?: string | undefined
  title?: string | undefined
  description?: string | undefined
}

/** By address, or by `keyOf`. */
export type Labels = Record<string, Label>

interface Titled {
  title?: string
  description?: string
}

interface Item {
  type: string
  label: string
  href?: string
  docId?: string
  items?: Item[]
}

interface VersionProps {
  pluginId: string
  version: string
  docsSidebars: Record<string, Item[]>
  docs: Record<string, Titled>
}

function folderOf({generatedFilesDir}: Context, kind: ContentKind): string {
  return path.join(generatedFilesDir, `docusaurus-plugin-content-${kind}`)
}

export function themeJsonFolders(context: Context): string[] {
  return (['docs', 'blog', 'pages'] as const).map((kind) => folderOf(context, kind))
}

/** Throws unless `relabel` finds a sidebar and a title in the JSON of a docs plugin with a book. */
export function checkThemeJson(
  context: Context,
  installation: Installation,
  pluginId: string
): void {
  const folder = path.join(folderOf(context, 'docs'), pluginId)
  const names = existsSync(folder) ? readdirSync(folder, {recursive: true, encoding: 'utf8'}) : []
  const prefix = '[checked]'
  const label: Label = {number: {prefix, number: '0', names: [], typedNumbers: 'keep'}}
  const forAll = new Proxy<Labels>({}, {get: () => label})
  const missing = new Set(['label', 'title'])
  // The sidebars are in a subfolder, which is listed last.
  for (const name of names.filter((one) => one.endsWith('.json')).reverse()) {
    const data: Titled = JSON.parse(readFileSync(path.join(folder, name), 'utf8'))
    relabel(data, forAll)
    if (data.title?.startsWith(prefix)) missing.delete('title')
    if (JSON.stringify(data).includes(`"label":"${prefix}`)) missing.delete('label')
    if (missing.size === 0) return
  }
  throw installation.changed(
    `the ${missing.has('label') ? 'sidebars' : 'titles'} in the JSON in \`${folder}\``
  )
}

/** For what has no address: a doc's id, or a category's sidebar and its index at each depth. */
export function keyOf(
  pluginId: string,
  version: string,
  place: ReadonlyArray<string | number>
): string {
  return JSON.stringify([pluginId, version, ...place])
}

/** Changes, in place, every title and label of a page or category. */
export function relabel(value: unknown, labels: Labels): void {
  if (typeof value !== 'object' || value === null) return
  if ('docsSidebars' in value) {
    relabelVersion(value as VersionProps, labels)
    return
  }
  if ('permalink' in value && typeof value.permalink === 'string')
    retitle(value as Titled, labels[value.permalink])
  for (const [key, part] of Object.entries(value)) if (key !== 'frontMatter') relabel(part, labels)
}

function shown(text: string, {number, rawTitle, title = text}: Label = {}): string {
  return withNumber(text === rawTitle ? title : text, number)
}

function retitle(page: Titled, label: Label | undefined): void {
  if (page.title !== undefined) page.title = shown(page.title, label)
  if (page.description !== undefined) page.description = label?.description ?? page.description
}

function relabelVersion(props: VersionProps, labels: Labels): void {
  const at = (place: Array<string | number>): string => keyOf(props.pluginId, props.version, place)
  const relabelItems = (items: Item[], above: Array<string | number>): void => {
    for (const [index, item] of items.entries()) {
      if (item.type !== 'category' && item.docId === undefined) continue
      const place = [...above, index]
      item.label = shown(item.label, labels[at(place)] ?? labels[item.href ?? ''])
      relabelItems(item.items ?? [], place)
    }
  }
  for (const [name, items] of Object.entries(props.docsSidebars)) relabelItems(items, [name])
  for (const [id, doc] of Object.entries(props.docs)) retitle(doc, labels[at([id])])
}
