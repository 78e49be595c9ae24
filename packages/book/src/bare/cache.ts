// A bare pipeline has no owner for its index, and a host may make a new processor for each page.
// So the index is kept here, by the options and the plugins that it was read with.
import type {OutlineSource} from '../outline/outline.js'
import {fileKey, inRealFolder} from '../paths.js'
import type {Pipeline} from '../read/pipeline.js'
import {Books} from '../update/books.js'
import {Builds} from './builds.js'

const cache = new Map<string, Builds>()
const maxCached = 8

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

export function cached(source: OutlineSource, pipeline: Pipeline): Builds {
  const key = booksKey({source, pipeline}) + pipelineKey(pipeline)
  const builds = cache.get(key) ?? new Builds(new Books(source))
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
  const own = cached(source, pipeline)
  own.start(compilation)
  const key = fileKey(inRealFolder(file))
  own.hasOwnPages ||= own.books.all.some(({listed}) => listed.has(key))
  if (own.hasOwnPages) return own.books
  const other = [...cache.values()].findLast(
    ({hasOwnPages, books}) => hasOwnPages && booksKey(books) === booksKey(own.books)
  )
  other?.start(compilation)
  return other && !other.books.locate(file).role ? other.books : own.books
}
