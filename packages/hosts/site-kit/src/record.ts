// An editor must not run a site's config, so the site leaves what it has found as plain data.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {CurrentPage, Options, Site, SiteBook} from '@remark-numbering/book/internal'
import {
  type Books,
  fromRoot,
  fromSite,
  listBooks,
  pagesOf,
  realPath
} from '@remark-numbering/book/internal'
import type {Options as CitationOptions} from '@remark-numbering/citations'
import type {Transform} from '@remark-numbering/core'
import {
  isRecord,
  joinMarks,
  registerService,
  type Service,
  type Suite
} from '@remark-numbering/core/internal'
import type {Options as PresetOptions} from '@remark-numbering/preset'
import type {Processor} from 'unified'
import type {Data} from 'vfile'
import {resolveAlias} from './aliases.js'
import {writeChanged} from './write/index.js'

/** From a site's folder. */
export const recordFolder = 'node_modules/.cache/remark-numbering'
const version = 1

/** How a host reads a page, where that can change a number. */
export interface HostFacts {
  math: boolean
  directives?: boolean
  mdIsMdx?: boolean
  /** Its MDX takes `<!-- comments -->`. */
  htmlComments?: boolean
  marksCode?: boolean
  locale?: string | undefined
  slugKeepsCase?: boolean | undefined
  /** The files that a book's patterns match and the host leaves out, from that book's root. */
  partials?: string[]
  /** What the core knows the host by. */
  compiler?: Suite['compiler']
  data?: Data | undefined
}

interface Reading {
  preset: PresetOptions
  citations?: CitationOptions | undefined
  pandoc: boolean
  host: HostFacts
  /** The options and plugins that are code. */
  unrecorded: string[]
}

export interface SiteRecord extends Reading {
  folder: string
  /** A site has books of one of these two kinds, or none. */
  outlines: {books: readonly SiteBook[]; options: readonly Options[]}
  /** By scope, the others that its references reach. */
  scopes: Record<string, readonly string[]>
}

/**
 * Records a site's books and options for the language server. `locale` is given by a host that runs
 * once for each, for all but the main one.
 */
export function recordSite({source, pipeline}: Books, folder: string, locale = ''): void {
  const site = source.site as Site
  const books = site.books()
  const served = (key: string, text: string): string =>
    key === 'href' ? (site.servedAt?.(text) ?? text) : text
  write(folder, locale, {
    ...readingOf(pipeline.processor, pipeline.current, site.data),
    scopes: Object.fromEntries(books.map(({scope}) => [scope, site.scopesFrom?.(scope) ?? []])),
    outlines: {books: withValues(books, served), options: []}
  })
}

interface PluginOptions {
  folder: string
  books?: readonly Options[]
  data: Data
}

/** The same as a plugin, for a host that is no `Site`. Its books, if any, are lists of files. */
export function remarkRecord(
  this: Processor,
  {folder, books = [], data}: PluginOptions
): Transform | undefined {
  const options = books.map((book) => ({...book, digest: undefined}))
  let isWritten = false
  return registerService(this, {
    name: 'record',
    phases: ({file}, {host, suite}) => {
      if (isWritten) return {}
      isWritten = true
      const reading = readingOf(this, {host, suite, path: file.path}, data)
      const partials = (books.length > 0 ? listBooks(books) : []).flatMap(({root, files}) =>
        files
          .map((one) => fromRoot(root, one))
          .filter((name) => host.isPartial(name, path.resolve(root, name)))
      )
      write(folder, '', {
        ...reading,
        host: {...reading.host, partials},
        scopes: {},
        outlines: {books: [], options}
      })
      return {}
    }
  })
}

type Current = Pick<CurrentPage, 'host' | 'suite' | 'path'>

function readingOf(processor: Processor, current: Current, data: Data | undefined): Reading {
  const {plugins} = current.suite
  const isOurs = (plugin: Service): boolean =>
    plugin.name === 'pandoc-syntax' || joinMarks([plugin]) !== undefined
  const {citations, ...preset} = Object.assign(
    {},
    ...plugins.filter(isOurs).map(({options}) => options)
  )
  const foreign = plugins.filter((plugin) => !isOurs(plugin))
  return {
    preset,
    citations,
    pandoc: plugins.some(({name}) => name === 'pandoc-syntax'),
    host: {...factsOf(processor, current), data},
    unrecorded: [...functionsIn(preset, []), ...foreign.map(({name}) => name)]
  }
}

function write(
  folder: string,
  locale: string,
  {outlines, ...record}: Omit<SiteRecord, 'folder'>
): void {
  // The site may be moved, or built in a container.
  const moved = withValues(outlines, (key, text) => (isPath(key) ? fromRoot(folder, text) : text))
  const name = ['site', encodeURIComponent(locale), 'json'].filter(Boolean).join('.')
  const text = JSON.stringify({version, ...record, outlines: moved})
  writeIfChanged(path.join(folder, recordFolder, name), text)
}

const isPath = (key: string): boolean => key === 'file' || key === 'root'

function withValues<Value>(value: Value, change: (key: string, text: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (key, part) =>
    typeof part === 'string' ? change(key, part) : part
  )
}

function functionsIn(value: unknown, keys: string[]): string[] {
  if (typeof value === 'function') return [keys.join('.')]
  if (typeof value !== 'object' || !value) return []
  return Object.entries(value).flatMap(([key, part]) => functionsIn(part, [...keys, key]))
}

function factsOf(processor: Processor, {host, suite, path: file = ''}: Current): HostFacts {
  return {
    math: firstBlockIn(processor, '$$\nx\n$$') === 'math',
    directives: firstBlockIn(processor, ':::any-name\n:::') === 'containerDirective',
    mdIsMdx: host.readsAsMdx(path.resolve('index.md'), {path: file, mdx: suite.mdx}),
    htmlComments: suite.mdx && firstBlockIn(processor, '<!-- x -->\n\nx') !== undefined,
    marksCode: host.marksCode,
    locale: host.locale,
    slugKeepsCase: host.slugKeepsCase,
    compiler: suite.compiler
  }
}

function firstBlockIn(processor: Processor, text: string): string | undefined {
  try {
    return (processor.parse(text) as {children?: Array<{type: string}>}).children?.[0]?.type
  } catch {
    return undefined
  }
}

function writeIfChanged(file: string, text: string): void {
  try {
    writeChanged([{path: file, content: text}])
  } catch {
    // A site that cannot write its cache is built all the same.
  }
}

/** Throws if the file is no record of this version. */
export function readRecord(file: string, folder: string): SiteRecord {
  const record = parseJson(readFileSync(file, 'utf8'))
  if (!isRecord(record) || record.version !== version || !isRecord(record.outlines))
    throw new Error(`Cannot read \`${fromRoot(folder, file)}\`; run the site again`)
  const outlines = withValues((record as unknown as SiteRecord).outlines, (key, value) =>
    isPath(key) ? path.resolve(folder, value) : value
  )
  return {...(record as unknown as SiteRecord), folder: realPath(folder), outlines}
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A site that answers from its record. */
export function siteOfRecord(
  {folder, outlines, scopes, host}: SiteRecord,
  books = outlines.books
): Site {
  return {
    books: () => books,
    scopesFrom: (scope) => scopes[scope] ?? [],
    data: host.data,
    numbersOthers: books.every(({article}) => article),
    resolve: (specifier) => resolveAlias(folder, specifier)
  }
}

/** The pages of a record. */
export function filesOfRecord(record: SiteRecord): string[] {
  const {options} = record.outlines
  if (options.length > 0) return listBooks(options).flatMap(({files}) => files)
  return fromSite(siteOfRecord(record))
    .outlines({isPartial: () => false})
    .flatMap((outline) => pagesOf(outline).map(({file}) => file))
}
