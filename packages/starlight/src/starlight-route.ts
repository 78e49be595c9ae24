// Runs on the site's server, which may be an edge runtime, so it imports nothing.
import type {ContentsItem, Group, Heading, Link, RouteData} from './starlight-types.js'

/** What goes before the titles in one locale. */
export interface Navigation {
  /** In the book's order. */
  pages: Array<{id: string; href: string; prefix: string}>
  /** Outer ones first. `href` is that of the first page inside. */
  groups: Array<{label: string; href: string; prefix: string}>
}

/** `astro:content`, for the collection that the plugin adds. */
interface Content {
  getCollection(name: string): Promise<Array<{id: string; data: unknown}>>
  render(entry: unknown): Promise<{Content: unknown; headings: Heading[]}>
}

type Middleware = (context: {locals: {starlightRoute: RouteData}}) => Promise<void>

/** Route middleware that puts a book's numbers wherever Starlight shows a page's title. */
export function numberRoutes(content: Content, collection: string): Middleware {
  const warned = new Set<string>()
  let published: ReturnType<Content['getCollection']> | undefined

  return async ({locals: {starlightRoute: route}}) => {
    // The dev server loads this module anew when a collection changes.
    published ??= content.getCollection(collection)
    const entries = await published
    const data = entries.find(({id}) => id === `locale:${route.locale ?? 'root'}`)?.data
    if (entries.length === 0)
      throw new Error('remark-numbering could not read the site’s `src/content.config` file.')
    // A page of the site's own may be in no locale.
    if (!data) return
    const navigation = data as Navigation

    const fault = misorder(route, navigation)
    if (fault && !warned.has(fault)) console.warn(fault)
    if (fault) warned.add(fault)
    numberLinks(route, navigation)
    if (route.entry.data.draft) return
    numberTitle(route, navigation.pages.find(({id}) => id === route.id)?.prefix ?? '')

    const copy = entries.find(({id}) => id === `page:${route.id}`)
    if (copy) showInstead(route, await content.render(copy))
  }
}

/** Equal for all spellings of an address. */
function keyOf(href: string): string {
  const page = href.replace(/(?:\/index)?(?:\.html)?\/?$/, '')
  try {
    return decodeURIComponent(page)
  } catch {
    return page
  }
}

function flatten(entries: ReadonlyArray<Link | Group>): Array<Link | Group> {
  return entries.flatMap((entry) =>
    entry.type === 'group' ? [entry, ...flatten(entry.entries)] : entry
  )
}

function linksIn(entries: ReadonlyArray<Link | Group>): Link[] {
  return flatten(entries).filter((entry) => entry.type === 'link')
}

function numberLinks({sidebar, pagination}: RouteData, {pages, groups}: Navigation): void {
  const prefixes = new Map(pages.map(({href, prefix}) => [keyOf(href), prefix]))
  const links = linksIn(sidebar)
  // A label from front matter, such as `prev: Back`, is no title.
  const neighbours = [pagination.prev, pagination.next].filter((link): link is Link =>
    links.some(({href, label}) => href === link?.href && label === link.label)
  )
  for (const link of new Set([...links, ...neighbours]))
    link.label = (prefixes.get(keyOf(link.href)) ?? '') + link.label

  const left = new Set(groups)
  for (const group of flatten(sidebar).filter((entry) => entry.type === 'group')) {
    const match = [...left].find(
      ({label, href}) =>
        label === group.label &&
        linksIn(group.entries).some((link) => keyOf(link.href) === keyOf(href))
    )
    if (!match) continue
    left.delete(match)
    group.label = match.prefix + group.label
  }
}

function numberTitle({entry: {data}, head = []}: RouteData, prefix: string): void {
  for (const tag of head) {
    if (tag.tag === 'title' && tag.content) tag.content = prefix + tag.content
    if (tag.attrs?.property === 'og:title') tag.attrs.content = prefix + String(tag.attrs.content)
  }
  data.title = prefix + data.title
  if (data.hero?.title) data.hero.title = prefix + data.hero.title
}

/** Route middleware, or a schema's defaults, can move pages after they were counted. */
function misorder({sidebar}: RouteData, {pages}: Navigation): string | undefined {
  const counted = pages.map(({href}) => keyOf(href))
  const shown = new Set(linksIn(sidebar).map(({href}) => keyOf(href)))
  const expected = counted.filter((key) => shown.has(key))
  const known = new Set(expected)
  const actual = [...shown].filter((key) => known.has(key))
  const at = actual.findIndex((key, index) => key !== expected[index])
  return at < 0
    ? undefined
    : `The sidebar shows \`${actual[at]}/\` before \`${expected[at]}/\`, but they are numbered the other way round; order them by the \`sidebar\` option or \`sidebar.order\` in front matter, with appendices last [remark-numbering:sidebar-order]`
}

function showInstead(route: RouteData, copy: {Content: unknown; headings: Heading[]}): void {
  const texts = new Map(copy.headings.map(({slug, text}) => [slug, text]))
  const retitle = (item: ContentsItem): void => {
    item.text = texts.get(item.slug) ?? item.text
    item.children.forEach(retitle)
  }
  route.toc?.items.forEach(retitle)
  route.Content = copy.Content
  route.headings = copy.headings
}
