// Runs on the site's server, which may be an edge runtime, so it imports nothing.
import type {ContentsItem, Group, Heading, Link, RouteData} from './starlight-types.js'

/** The numbered titles of one locale. */
export interface Navigation {
  /** In the order of the books. */
  pages: NumberedPage[]
  /** Outer ones first. */
  groups: NumberedGroup[]
}

/** What goes before a title, and the titles that need more care as they were typed with a number. */
interface Numbered {
  prefix: string
  titles: Array<[typed: string, numbered: string]>
}

interface NumberedGroup extends Numbered {
  label: string
  /** Of the first page inside. */
  href: string
  /** How many pages it holds. */
  size: number
}

interface NumberedPage extends Numbered {
  id: string
  href: string
  /** The index of its book. */
  book: number
}

interface Entry {
  id: string
  data: unknown
}

/** `astro:content` */
interface Content {
  getCollection(name: string, filter?: unknown): Promise<Entry[]>
  render(entry: unknown): Promise<{Content: unknown; headings: Heading[]}>
}

type Titled = RouteData['entry']['data']

type Middleware = (
  context: {locals: {starlightRoute: RouteData}},
  next: () => Promise<void>
) => Promise<void>

/** Route middleware that puts a book's numbers wherever Starlight shows a page's title. */
export function numberRoutes(content: Content, collection: string, warns: boolean): Middleware {
  let hasWarned = !warns
  let published: ReturnType<Content['getCollection']> | undefined

  return async ({locals}, next) => {
    // All other middleware comes first, so that it finds titles and labels as they were typed.
    await next()
    const route = locals.starlightRoute
    // The dev server loads this module anew when a collection changes.
    published ??= content.getCollection(collection)
    const entries = await published
    const data = entries.find(({id}) => id === `locale:${route.locale ?? 'root'}`)?.data
    if (entries.length === 0)
      throw new Error('remark-numbering could not read the site’s `src/content.config` file.')
    // A page of the site's own may be in no locale.
    if (!data) return
    const navigation = data as Navigation

    const fault = !hasWarned && misorder(route, navigation)
    // As the site kit prints, which this module cannot import.
    if (fault) console.error(fault)
    hasWarned ||= Boolean(fault)
    numberLinks(route, navigation)
    if (route.entry.data.draft) return
    numberTitle(
      route,
      navigation.pages.find(({id}) => id === route.id)
    )

    const copy = entries.find(({id}) => id === `page:${route.id}`)
    if (copy) showInstead(route, await content.render(copy))
  }
}

/** A `getCollection` in which the titles of the docs have their numbers. */
export function numberEntries(content: Content, collection: string): Content['getCollection'] {
  return async (name, filter) => {
    const entries = await content.getCollection(name, filter)
    if (name !== 'docs') return entries
    const pages = (await content.getCollection(collection)).flatMap(
      ({data}) => (data as Partial<Navigation>).pages ?? []
    )
    return entries.map((entry) => {
      const page = pages.find(({id}) => (id || 'index') === entry.id)
      return {...entry, data: withTitles(entry.data as Titled, page)}
    })
  }
}

function numbered(text: string, entry: Numbered | undefined): string {
  return entry?.titles.find(([typed]) => typed === text)?.[1] ?? (entry?.prefix ?? '') + text
}

function withTitles(data: Titled, page: NumberedPage | undefined): Titled {
  const {title, hero} = data
  const numberedHero = hero?.title && {hero: {...hero, title: numbered(hero.title, page)}}
  return {...data, title: numbered(title, page), ...numberedHero}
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
  const byAddress = new Map(pages.map((page) => [keyOf(page.href), page]))
  const links = linksIn(sidebar)
  // A label from front matter, such as `prev: Back`, is no title.
  const neighbours = [pagination.prev, pagination.next].filter((link): link is Link =>
    links.some(({href, label}) => href === link?.href && label === link.label)
  )
  for (const link of new Set([...links, ...neighbours]))
    link.label = numbered(link.label, byAddress.get(keyOf(link.href)))

  const left = new Set(flatten(sidebar).filter((entry) => entry.type === 'group'))
  for (const group of groups) {
    const first = keyOf(group.href)
    const around = [...left].filter(({entries}) =>
      linksIn(entries).some(({href}) => keyOf(href) === first)
    )
    // Other middleware may have given it another label.
    const match =
      around.find(({label}) => label === group.label) ??
      around.find(({entries}) => linksIn(entries).length === group.size)
    if (!match) continue
    left.delete(match)
    match.label = numbered(match.label, group)
  }
}

function numberTitle({entry: {data}, head = []}: RouteData, page: NumberedPage | undefined): void {
  // The window's title goes on with the site's.
  const change = (text: string): string =>
    text.startsWith(data.title)
      ? numbered(data.title, page) + text.slice(data.title.length)
      : numbered(text, page)
  for (const tag of head) {
    if (tag.tag === 'title' && tag.content) tag.content = change(tag.content)
    if (tag.attrs?.property === 'og:title') tag.attrs.content = change(String(tag.attrs.content))
  }
  Object.assign(data, withTitles(data, page))
}

/** Route middleware, or a schema's defaults, can move pages after they were counted. */
function misorder({sidebar}: RouteData, {pages}: Navigation): string | undefined {
  const books = new Map(pages.map(({href, book}) => [keyOf(href), book]))
  const counted = [...books.keys()]
  const shown = new Set(linksIn(sidebar).map(({href}) => keyOf(href)))
  const expected = counted.filter((key) => shown.has(key))
  // The books themselves may come in any order.
  const actual = [...shown]
    .filter((key) => books.has(key))
    .sort((a, b) => Number(books.get(a)) - Number(books.get(b)))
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
