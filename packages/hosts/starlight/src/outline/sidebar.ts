// Starlight makes its sidebar only once all pages are compiled, so its rules are followed here.
import type {SitePage} from '@remark-numbering/book/internal'
import type {Branch} from '@remark-numbering/site-kit'
import type {Labelled, Placement, SidebarItem, StarlightConfig} from '../starlight-types.js'
import type {Locale, Route} from './routes.js'

interface Placed {
  route: Route
  /** The segments of its path below the folder that is being listed. */
  parts: string[]
}

interface Sorted {
  branches: Branch[]
  order: number
  slug: string
}

export function pageOf({entry, href, path, slug, id}: Route): SitePage {
  return {file: entry.file, href, path, names: [...new Set([slug || 'index', id || 'index'])]}
}

/** A locale's sidebar, with only the pages that can be part of a book. */
export function branchesOf({name, lang, routes}: Locale, config: StarlightConfig): Branch[] {
  const bySlug = new Map(routes.map((route) => [route.slug, route]))
  const collator = new Intl.Collator(config.locales?.root?.lang ?? config.defaultLocale.lang)

  const named = (slug: string, {label, translations}: Partial<Labelled>): Branch[] =>
    leafOf(bySlug.get(slug === 'index' ? '' : slug), label, translations?.[lang] || label)

  function fromItem(item: SidebarItem): Branch[] {
    if ('link' in item) return named(item.link.replace(/^\/|\/$|\.html$/g, ''), item)
    if ('slug' in item) return named(item.slug, item)
    if (!('label' in item)) return fromFolder(item.autogenerate.directory)
    const items = 'items' in item ? item.items : [{autogenerate: item.autogenerate}]
    const folders = items.flatMap((child) =>
      'autogenerate' in child && !('label' in child) ? child.autogenerate.directory : []
    )
    const title = item.translations[lang] || item.label
    return [{names: [item.label, ...folders], title, children: items.flatMap(fromItem)}]
  }

  function fromFolder(folder: string): Branch[] {
    const prefix = folder && `${folder}/`
    const placed = routes
      .filter(({path, entry}) => path.startsWith(prefix) && !placementOf(entry)?.hidden)
      .map((route) => ({
        route,
        parts: route.path
          .slice(prefix.length)
          .replace(/\.[^./]+$/, '')
          .split('/')
      }))
    return contentsOf(placed, prefix).flatMap(({branches}) => branches)
  }

  /** By `sidebar.order`, a folder's being its lowest, and then by slug. */
  function contentsOf(placed: Placed[], prefix: string): Sorted[] {
    const byName = new Map<string, Placed[]>()
    for (const {route, parts} of placed) {
      const [first = '', ...rest] = parts
      byName.set(first, [...(byName.get(first) ?? []), {route, parts: rest}])
    }
    const sorted = Array.from(byName, ([part, members]): Sorted => {
      const own = members.find(({parts}) => parts.length === 0)?.route
      const inner = members.filter(({parts}) => parts.length > 0)
      if (own && inner.length === 0) {
        const order = placementOf(own.entry)?.order ?? Number.MAX_VALUE
        return {branches: leafOf(own), order, slug: own.id}
      }
      // `a.md` beside the folder `a` takes the place of its index.
      const inside = own
        ? [...inner.filter(({parts}) => parts.join() !== 'index'), {route: own, parts: ['index']}]
        : inner
      const contents = contentsOf(inside, `${prefix}${part}/`)
      const children = contents.flatMap(({branches}) => branches)
      return {
        branches: [{names: [part, prefix + part], title: part, children}],
        order: Math.min(...contents.map(({order}) => order)),
        slug: (name === 'root' ? '' : `${name}/`) + prefix + part
      }
    })
    return sorted.sort((a, b) => a.order - b.order || collator.compare(a.slug, b.slug))
  }

  return config.sidebar?.flatMap(fromItem) ?? fromFolder('')
}

const placementOf = ({data}: Route['entry']): Placement => data.sidebar as Placement

/** `label` is as the config has it, and `shown` is its translation. */
function leafOf(route: Route | undefined, label?: string, shown?: string): Branch[] {
  if (!route || route.entry.data.template === 'splash' || route.slug === '404') return []
  const names = [route.slug || 'index', ...(label ? [label] : [])]
  const title = shown || placementOf(route.entry)?.label || String(route.entry.data.title)
  return [{names, title, page: pageOf(route)}]
}
