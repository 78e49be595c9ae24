// Books outlive processors, as a host may make a new processor for each page.
import type {OutlineSource} from '../outline/outline.js'
import type {Site} from '../outline/site.js'
import {fileKey, inRealFolder} from '../paths.js'
import type {Pipeline} from '../read/pipeline.js'
import {Books} from './books.js'
import {Builds} from './builds.js'

const cache = new Map<string, Builds>()
const maxCached = 8

/** What an integration has read, by the site's function, which survives when a host copies options. */
const ofSites = new WeakMap<Site['books'], Builds>()

const functionIds = new WeakMap<object, number>()
let lastFunctionId = 0

function withFunctionIds(_key: string, value: unknown): unknown {
  if (typeof value !== 'function') return value
  if (!functionIds.has(value)) functionIds.set(value, ++lastFunctionId)
  return `function ${functionIds.get(value)}`
}

/** Equal for the same books on the same host. */
function booksKey({source, pipeline}: Pick<Books, 'source' | 'pipeline'>): string {
  const {host} = pipeline.current
  return JSON.stringify([source.key, host.name, host.locale], withFunctionIds)
}

/** Equal for pipelines that read a page in the same way. */
function pipelineKey({current: {suite, host, showsFrontMatter}}: Pipeline): string {
  const plugins = suite.plugins.map(({name, options}) => [name, options])
  const syntax = suite.syntax.extensions?.map(({document = {}, flow = {}, text = {}}) =>
    [document, flow, text].map(Object.keys)
  )
  return JSON.stringify(
    [plugins, syntax, Boolean(host.dataForMatter), showsFrontMatter],
    withFunctionIds
  )
}

function cached(source: OutlineSource, pipeline: Pipeline): Builds {
  const key = booksKey({source, pipeline}) + pipelineKey(pipeline)
  const builds = cache.get(key) ?? new Builds(new Books(source, pipeline))
  builds.books.pipeline = pipeline
  // A map keeps its order, so the one used longest ago is first.
  cache.delete(key)
  cache.set(key, builds)
  for (const [oldKey, old] of [...cache].slice(0, -maxCached)) {
    old.close()
    cache.delete(oldKey)
  }
  return builds
}

/**
 * The books for a page that is being compiled. A page outside, such as a blog post, may have other
 * options than the book's pages, so it gets the books as the pipeline of those pages has read them.
 */
export function booksForPage(
  source: OutlineSource,
  pipeline: Pipeline,
  file: string,
  compilation: string
): Books {
  const ofSite = source.site && ofSites.get(source.site.books)
  const own = ofSite ?? cached(source, pipeline)
  own.start(compilation)
  if (ofSite) return own.books
  const key = fileKey(inRealFolder(file))
  own.hasOwnPages ||= own.books.all.some(({listed}) => listed.has(key))
  if (own.hasOwnPages) return own.books
  const other = [...cache.values()].findLast(
    ({hasOwnPages, books}) => hasOwnPages && booksKey(books) === booksKey(own.books)
  )
  other?.start(compilation)
  return other && !other.books.locate(file).role ? other.books : own.books
}

/** The books as they are on disk. From here on, the pages of a site are counted with these. */
export function freshBooks(source: OutlineSource, pipeline: Pipeline): Books {
  const builds = cached(source, pipeline)
  if (source.site) ofSites.set(source.site.books, builds)
  builds.books.changed()
  return builds.books
}

/** The books that a source's pages were last compiled with. */
export function compiledBooks({key}: OutlineSource): Books | undefined {
  const json = (value: unknown): string => JSON.stringify(value, withFunctionIds)
  return [...cache.values()].findLast(
    ({hasOwnPages, books}) => hasOwnPages && json(books.source.key) === json(key)
  )?.books
}
