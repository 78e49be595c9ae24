// Docusaurus has no hook between loading a typed sidebar and handing it to the theme. So numbers go
// into the JSON that it writes for the theme, whose shapes are the theme's public props.

export interface Label {
  /** The number and a space. */
  prefix?: string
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

function shown(text: string, {prefix = '', rawTitle, title = text}: Label = {}): string {
  return prefix + (text === rawTitle ? title : text)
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
