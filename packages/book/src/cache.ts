import type {Catalog} from './plan.js'
import type {Reader} from './reader.js'
import {Shelf} from './shelf.js'
import type {Site} from './site-types.js'

// Shelves outlive processors, as a host may make a new processor for each page.
const shelves = new Map<string, Shelf>()
const maxShelves = 8

/** By a site's function, which survives when a host copies options. */
const lent = new WeakMap<Site['books'], Shelf>()

const functionIds = new WeakMap<object, number>()
let lastFunctionId = 0

function withFunctionIds(_key: string, value: unknown): unknown {
  if (typeof value !== 'function') return value
  if (!functionIds.has(value)) functionIds.set(value, ++lastFunctionId)
  return `function ${functionIds.get(value)}`
}

/** All that decides how a chapter is read: the plugins, their options, the syntax and the host. */
function keyOf(catalog: Catalog, {suite, host}: Reader): string {
  const plugins = suite.plugins.map(({name, options}) => [name, options])
  const syntax = suite.syntax.extensions?.map(({document = {}, flow = {}, text = {}}) =>
    [document, flow, text].map(Object.keys)
  )
  return JSON.stringify(
    [catalog.key, plugins, syntax, host.name, host.locale, Boolean(host.frontMatter)],
    withFunctionIds
  )
}

function cached(catalog: Catalog, reader: Reader): Shelf {
  const key = keyOf(catalog, reader)
  const shelf = shelves.get(key) ?? new Shelf(catalog)
  shelf.reader = reader
  // A map keeps its order, so the one used longest ago is first.
  shelves.delete(key)
  shelves.set(key, shelf)
  for (const old of [...shelves.keys()].slice(0, -maxShelves)) shelves.delete(old)
  return shelf
}

/** The books as a page's pipeline sees them or, for a page outside, as the one that compiles them. */
export function shelfFor(catalog: Catalog, reader: Reader, file: string): Shelf {
  const fromSite = catalog.site && lent.get(catalog.site.books)
  if (fromSite) return fromSite
  const own = cached(catalog, reader)
  if (own.hasCompiled) return own
  const booksOf = ({catalog, reader}: Shelf): string =>
    JSON.stringify([catalog.key, reader.host.name, reader.host.locale], withFunctionIds)
  const other = [...shelves.values()].findLast(
    (shelf) => shelf.hasCompiled && booksOf(shelf) === booksOf(own)
  )
  return other && !other.locate(file, undefined).role ? other : own
}

/** The books as they are on disk. A site's pages use this reading of them from here on. */
export function freshShelf(catalog: Catalog, reader: Reader): Shelf {
  const shelf = cached(catalog, reader)
  if (catalog.site) lent.set(catalog.site.books, shelf)
  shelf.refresh()
  return shelf
}
