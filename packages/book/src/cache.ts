import type {Survey} from '@remark-numbering/core/internal'
import {BookIndex} from './book-index.js'
import type {BookSettings} from './options.js'

// Indexes outlive processors, as a host may make a new processor for each page.
const indexes = new Map<string, BookIndex>()
const maxIndexes = 8

const functionIds = new WeakMap<object, number>()
let lastFunctionId = 0

function withFunctionIds(_key: string, value: unknown): unknown {
  if (typeof value !== 'function') return value
  if (!functionIds.has(value)) functionIds.set(value, ++lastFunctionId)
  return `function ${functionIds.get(value)}`
}

/** All that decides how a chapter is read: the plugins, their options, the syntax and the host. */
function keyOf(settings: BookSettings, {suite, host, page: {file}}: Survey): string {
  const plugins = suite.plugins.map(({name, options}) => [name, options])
  const syntax = suite.syntax.extensions?.map(({document = {}, flow = {}, text = {}}) =>
    [document, flow, text].map(Object.keys)
  )
  return JSON.stringify(
    [settings, plugins, syntax, host.name, host.locale, Boolean(file.data.matter)],
    withFunctionIds
  )
}

export function indexFor(settings: BookSettings, page: Survey): BookIndex {
  const key = keyOf(settings, page)
  const index = indexes.get(key) ?? new BookIndex(settings)
  // A map keeps its order, so the one used longest ago is first.
  indexes.delete(key)
  indexes.set(key, index)
  for (const old of [...indexes.keys()].slice(0, -maxIndexes)) indexes.delete(old)
  return index
}
